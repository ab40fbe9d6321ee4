package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Study;
import org.blr.simulation.Example;
import org.blr.study.edit.KeepingBoth;
import org.blr.study.store.ChangedFileException;
import org.blr.study.store.SeenFiles;
import org.blr.study.store.StudyFile;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.LoadedStudy;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.state.Recovery;
import org.blr.ui.state.StatusMessage;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.blr.ui.window.Perspective;
import org.blr.ui.window.Perspectives;

/** Opening, saving and closing the study. */
public final class StudyActions {

    @Inject
    private StatusMessage status;

    @Inject
    private WorkbenchPreferences preferences;

    @Inject
    private Dialogs dialogs;

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private CurrentStudy current;

    @Inject
    private Perspectives perspectives;

    public void newStudy() {
        if (mayClose()) {
            current.replace(new OpenStudy(Studies.empty(), null));
            perspectives.choose(Perspective.ANALYSE);
        }
    }

    public void example() {
        replaceWith(progress -> Example.study(), Optional.empty());
    }

    public void exampleComparison() {
        replaceWith(progress -> Example.comparison(), Optional.empty());
    }

    public void open(Path file) {
        replaceWith(progress -> StudyFile.read(file), Optional.of(file));
    }

    public void replaceWith(Function<Progress, Study> load, Optional<Path> file) {
        if (mayClose()) {
            load(load, file);
        }
    }

    private void load(Function<Progress, Study> load, Optional<Path> file) {
        Object asked = current.open().state();
        jobs.cancelAll();
        jobs.run("Opening", load.andThen(LoadedStudy::of), loaded -> {
            Study study = loaded.study();
            // The user may have gone on editing while it loaded.
            if (current.open().state() == asked || mayClose()) {
                file.ifPresent(preferences::addRecent);
                current.replace(new OpenStudy(study, file.orElse(null)));
                current.addCatalogueProblems(loaded.catalogueProblems());
                boolean compare = study.getSolutions().size() > 1
                        && (file.isEmpty() || perspectives.chosen() == Perspective.COMPARE);
                perspectives.choose(compare ? Perspective.COMPARE : Perspective.ANALYSE);
            }
        });
    }

    /** Opens the study of the last run, and leaves the perspective as it was. */
    public void reopen() {
        Optional<Path> last = preferences
                .get(Key.LAST_STUDY)
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath);
        if (last.isPresent() && preferences.isOn(Key.REOPEN)) {
            // A study that cannot be opened is tried once, and not at every start.
            preferences.put(Key.LAST_STUDY, "");
            jobs.run("Opening", progress -> LoadedStudy.of(StudyFile.read(last.get())), loaded -> {
                if (!current.hasData() && !current.open().isDirty()) {
                    current.adopt(new OpenStudy(loaded.study(), last.get()));
                    current.addCatalogueProblems(loaded.catalogueProblems());
                }
            });
        }
    }

    public void save() {
        current.open().file().ifPresentOrElse(this::saveTo, this::saveAs);
    }

    public void saveAs() {
        dialogs.fileToSave(
                        "Save the study",
                        Key.STUDY_FOLDER,
                        current.open().name().replaceFirst("\\.blr$", ""),
                        "blr")
                .ifPresent(this::saveTo);
    }

    public void saveTo(Path file) {
        OpenStudy open = current.open();
        Object state = open.state();
        Supplier<Study> ours = open.copies();
        Optional<Supplier<Study>> base = open.file().filter(file::equals).map(same -> open.lastSaved());
        SeenFiles seen = SeenFiles.of(open.study());
        AtomicReference<Runnable> next = new AtomicReference<>(() -> {
            open.markSaved(file, state, ours);
            status.set("Saved " + file);
            preferences.addRecent(file);
        });
        jobs.write(
                "Saving",
                () -> {
                    try {
                        StudyFile.save(StudySnapshot.of(ours.get()), file, seen);
                    } catch (UnusableInputException e) {
                        if (!(e.getCause() instanceof ChangedFileException)) {
                            throw e;
                        }
                        Optional<Both> both = base.flatMap(saved -> join(saved.get(), ours.get(), file));
                        next.set(() -> {
                            if (current.open().state() == state) {
                                askAboutChanged(file, seen, both);
                            } else if (current.open() == open) {
                                saveTo(file);
                            }
                        });
                    }
                },
                () -> next.get().run());
    }

    /** @param theirs the study as the file holds it now */
    private record Both(KeepingBoth.Joined joined, StudySnapshot theirs, SeenFiles seen) {}

    /** Empty if the file cannot be read any more. */
    private static Optional<Both> join(Study base, Study ours, Path file) {
        try {
            Study theirs = LoadedStudy.of(StudyFile.read(file)).study();
            StudySnapshot asRead = StudySnapshot.of(theirs);
            return Optional.of(new Both(KeepingBoth.of(base, ours, asRead.toStudy()), asRead, SeenFiles.of(theirs)));
        } catch (UnusableInputException e) {
            return Optional.empty();
        }
    }

    /** The default is a choice that loses nothing. */
    private void askAboutChanged(Path file, SeenFiles seen, Optional<Both> both) {
        status.set("Not saved: " + file + " has changed");
        SequencedMap<String, Runnable> choices = new LinkedHashMap<>();
        both.ifPresent(known -> choices.put("&Keep Both", () -> keepBoth(file, known)));
        choices.put("Save &Elsewhere…", this::saveAs);
        choices.put("&Reload", () -> load(progress -> StudyFile.read(file), Optional.of(file)));
        choices.put("&Overwrite", () -> {
            seen.forget(file);
            saveTo(file);
        });
        dialogs.offer(
                "Another program has changed " + file + " since you opened or saved it."
                        + both.map(known -> describe(known.joined())).orElse("\n\n")
                        + "Reload drops your unsaved edits, and Overwrite drops the other program's.",
                choices);
    }

    private static String describe(KeepingBoth.Joined joined) {
        return (joined.theirChanges().isEmpty() ? "" : " It now has " + String.join(", ", joined.theirChanges()) + ".")
                + "\n\nKeep Both makes your edits in the changed study, and saves it."
                + (joined.conflicts().isEmpty()
                        ? " "
                        : " Both have changed " + Text.some(joined.conflicts(), 5) + ", where yours will hold. ");
    }

    /** The history of edits starts anew, because undoing past this point would drop the other program's changes. */
    private void keepBoth(Path file, Both both) {
        Study study = both.joined().study();
        SeenFiles.of(study).addAll(both.seen());
        current.replace(OpenStudy.unsaved(study, file, both.theirs()::toStudy));
        saveTo(file);
    }

    /** Offers to save first. False if the user cancels, or if the save fails. */
    public boolean mayClose() {
        jobs.awaitWrites();
        if (!current.open().isDirty()) {
            return true;
        }
        int choice =
                dialogs.ask("Save the changes to " + current.open().name() + "?", "&Save", "&Don't Save", "Cancel");
        if (choice == 0) {
            save();
            jobs.awaitWrites();
        }
        return choice == 1 || choice == 0 && !current.open().isDirty();
    }

    /** Returns whether a study is being restored. */
    public boolean offer(Recovery recovery) {
        for (Recovery.Orphan orphan : recovery.orphans()) {
            String name = orphan.origin().map(Path::toString).orElse("a study that was never saved");
            int choice = dialogs.ask(
                    "BLR Workbench ended with unsaved edits to " + name + ". Restore them?",
                    "&Restore",
                    "&Discard",
                    "&Later");
            if (choice == 0) {
                jobs.run("Restoring", progress -> List.of(StudyFile.load(orphan.copy()), orphan.lastSaved()), both -> {
                    Study study = both.getFirst();
                    orphan.origin().ifPresent(file -> SeenFiles.of(study).put(file, orphan.stampOfOrigin()));
                    current.replace(OpenStudy.unsaved(
                            study, orphan.origin().orElse(null), StudySnapshot.of(both.getLast())::toStudy));
                    recovery.adopt(orphan);
                });
                return true;
            }
            if (choice == 1) {
                orphan.discard();
            }
        }
        return false;
    }
}
