package org.blr.ui.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blr.base.Progress;
import org.blr.io.read.ImportOptions;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Study;
import org.blr.simulation.Example;
import org.blr.study.load.StudyLoader;
import org.blr.study.store.StudyFile;
import org.blr.ui.state.Desk;
import org.blr.ui.state.Edits;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.state.Recovery;
import org.blr.ui.state.UserPreferences;
import org.eclipse.swt.SWT;

/** Opening, importing and saving. */
public final class StudyActions {
    private final Desk desk;
    private final Dialogs dialogs;
    private final UserPreferences preferences;
    private boolean fixSources;

    public StudyActions(Desk desk, Dialogs dialogs, UserPreferences preferences) {
        this.desk = desk;
        this.dialogs = dialogs;
        this.preferences = preferences;
    }

    public List<Path> recent() {
        return preferences.recent();
    }

    public void setFixSources(boolean fixed) {
        fixSources = fixed;
    }

    public void newStudy() {
        if (mayClose()) {
            desk.replace(new OpenStudy(Studies.empty(), null));
        }
    }

    public void example() {
        replaceWith(progress -> Example.study(), null);
    }

    public void exampleComparison() {
        replaceWith(progress -> Example.comparison(), null);
    }

    public void openStudy() {
        importPaths(dialogs.filesToOpen("Open a study", SWT.NONE, "*.blr", "*"));
    }

    public void importFiles() {
        importPaths(dialogs.filesToOpen("Import files as one solution", SWT.MULTI));
    }

    public void importFolder() {
        importPaths(dialogs.folder("Import a folder as one solution").stream().toList());
    }

    /** A saved study replaces the open one. Anything else becomes its first solution, or one more. */
    public void importPaths(List<Path> paths) {
        ImportOptions options = desk.extensions.get().importOptions(fixSources, true);
        Function<Progress, Study> load = progress -> new StudyLoader(options, progress).load(paths);
        if (paths.size() == 1 && StudyFile.isStudy(paths.getFirst())) {
            replaceWith(load, paths.getFirst());
        } else if (!paths.isEmpty()) {
            desk.background.run("Importing", load, study -> {
                if (desk.hasData()
                        || desk.open.get().isDirty()
                        || desk.open.get().file().isPresent()) {
                    new Edits(desk).addSolutions(List.copyOf(study.getSolutions()));
                } else {
                    desk.adopt(new OpenStudy(study, null));
                }
            });
        }
    }

    /** @param file null if the study has none */
    public void replaceWith(Function<Progress, Study> load, Path file) {
        if (mayClose()) {
            Object asked = desk.open.get().state();
            desk.background.cancelAll();
            desk.background.run("Opening", load, study -> {
                // The user may have gone on editing while it loaded.
                if (desk.open.get().state() == asked || mayClose()) {
                    Optional.ofNullable(file).ifPresent(preferences::addRecent);
                    desk.replace(new OpenStudy(study, file));
                }
            });
        }
    }

    public void save() {
        desk.open.get().file().ifPresentOrElse(this::saveTo, this::saveAs);
    }

    public void saveAs() {
        dialogs.fileToSave("Save the study", desk.open.get().name().replaceFirst("\\.blr$", ""), "blr")
                .ifPresent(this::saveTo);
    }

    public void saveTo(Path file) {
        OpenStudy open = desk.open.get();
        Object state = open.state();
        StudySnapshot snapshot = StudySnapshot.of(open.study());
        desk.background.write("Saving", () -> StudyFile.save(snapshot, file), () -> {
            open.markSaved(file, state);
            desk.status.set("Saved " + file);
            preferences.addRecent(file);
            desk.open.set(desk.open.get());
        });
    }

    /** Offers to save first. False if the user cancels, or if the save fails. */
    public boolean mayClose() {
        desk.background.awaitWrites();
        if (!desk.open.get().isDirty()) {
            return true;
        }
        int choice =
                dialogs.ask("Save the changes to " + desk.open.get().name() + "?", "&Save", "&Don't Save", "Cancel");
        if (choice == 0) {
            save();
            desk.background.awaitWrites();
        }
        return choice == 1 || choice == 0 && !desk.open.get().isDirty();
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
                desk.background.run("Restoring", progress -> StudyFile.load(orphan.copy()), study -> {
                    desk.replace(OpenStudy.unsaved(study, orphan.origin().orElse(null)));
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
