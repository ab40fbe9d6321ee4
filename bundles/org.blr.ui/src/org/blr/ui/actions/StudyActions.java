package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Study;
import org.blr.simulation.Example;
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
        StudySnapshot snapshot = StudySnapshot.of(open.study());
        SeenFiles seen = SeenFiles.of(open.study());
        AtomicBoolean changed = new AtomicBoolean();
        jobs.write(
                "Saving",
                () -> {
                    try {
                        StudyFile.save(snapshot, file, seen);
                    } catch (UnusableInputException e) {
                        changed.set(e.getCause() instanceof ChangedFileException);
                        if (!changed.get()) {
                            throw e;
                        }
                    }
                },
                () -> {
                    if (changed.get()) {
                        askAboutChanged(file, seen);
                    } else {
                        open.markSaved(file, state);
                        status.set("Saved " + file);
                        preferences.addRecent(file);
                    }
                });
    }

    /** The default is the one choice that loses nothing. */
    private void askAboutChanged(Path file, SeenFiles seen) {
        status.set("Not saved: " + file + " has changed");
        switch (dialogs.ask(
                "Another program has changed " + file
                        + " since you opened or saved it. Reload drops your unsaved edits, and Overwrite drops the other program's.",
                "Save &Elsewhere…",
                "&Reload",
                "&Overwrite",
                "Cancel")) {
            case 0 -> saveAs();
            case 1 -> load(progress -> StudyFile.read(file), Optional.of(file));
            case 2 -> {
                seen.forget(file);
                saveTo(file);
            }
            default -> {}
        }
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
                jobs.run("Restoring", progress -> StudyFile.load(orphan.copy()), study -> {
                    orphan.origin().ifPresent(file -> SeenFiles.of(study).put(file, orphan.stampOfOrigin()));
                    current.replace(OpenStudy.unsaved(study, orphan.origin().orElse(null)));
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
