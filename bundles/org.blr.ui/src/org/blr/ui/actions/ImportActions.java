package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.blr.analysis.AnalysisService;
import org.blr.base.support.Text;
import org.blr.io.read.ImportOptions;
import org.blr.library.commands.WeeklyCheck;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.study.load.StudyLoader;
import org.blr.study.store.StudyFile;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.LoadedStudy;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.state.StatusMessage;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.blr.ui.window.Perspective;
import org.blr.ui.window.Perspectives;
import org.eclipse.swt.SWT;

/** How a study grows: by a new solution, or by more files for one that it has. */
public final class ImportActions {

    private static final int MOST_LOSSES_SHOWN = 5;

    @Inject
    private AnalysisService analysis;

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
    private StudyEdits edits;

    @Inject
    private Perspectives perspectives;

    @Inject
    private StudyActions studies;

    private boolean fixSources;

    public void setFixSources(boolean fixed) {
        fixSources = fixed;
    }

    private List<Path> askForFiles(String title) {
        return dialogs.filesToOpen(title, Key.DATA_FOLDER, SWT.MULTI);
    }

    private List<Path> askForFolder(String title) {
        return dialogs.folder(title, Key.DATA_FOLDER).stream().toList();
    }

    public void openStudy() {
        importPaths(dialogs.filesToOpen("Open a study", Key.STUDY_FOLDER, SWT.NONE, "*.blr", "*"));
    }

    public void importFiles() {
        importPaths(askForFiles("Import files as one solution"));
    }

    public void importFolder() {
        importPaths(askForFolder("Import a folder as one solution"));
    }

    public void addFiles() {
        addPaths(askForFiles("Add files to " + solution().getName()));
    }

    public void addFolder() {
        addPaths(askForFolder("Add a folder to " + solution().getName()));
    }

    private Solution solution() {
        return current.solution().orElseThrow();
    }

    /** A saved study replaces the open one. Anything else becomes its first solution, or one more. */
    public void importPaths(List<Path> paths) {
        ImportOptions options = current.extensions().importOptions(fixSources, true);
        if (paths.size() == 1 && StudyFile.isStudy(paths.getFirst())) {
            studies.open(paths.getFirst());
        } else if (!paths.isEmpty()) {
            jobs.run(
                    "Importing",
                    progress -> LoadedStudy.of(new StudyLoader(options, progress).read(paths)),
                    this::take);
        }
    }

    private void take(LoadedStudy loaded) {
        Study imported = loaded.study();
        OpenStudy open = current.open();
        if (!current.hasData() && !open.isDirty() && open.file().isEmpty()) {
            current.adopt(new OpenStudy(imported, null));
            current.addCatalogueProblems(loaded.catalogueProblems());
            perspectives.choose(Perspective.ANALYSE);
            return;
        }
        add("Import", imported.getSolutions().getFirst(), () -> {
            List<Solution> solutions = current.study().getSolutions();
            current.compare(solutions.getFirst(), solutions.getLast());
            if (solutions.size() > 1 && preferences.isOn(Key.COMPARE_AT_ONCE)) {
                perspectives.choose(Perspective.COMPARE);
            }
        });
    }

    /** The solution is merged with those of the study, which may name its stations and sessions. */
    public void add(String verb, Solution solution, Runnable done) {
        edits.rebuild("Merging", false, study -> verb + " " + study.addSolution(solution), done);
    }

    public void remove(Solution solution) {
        edits.rebuild(
                "Merging",
                false,
                study -> {
                    study.removeSolution(solution);
                    return "Remove " + solution.getName();
                },
                () -> {});
    }

    public void addPaths(List<Path> paths) {
        if (!paths.isEmpty()) {
            grow(paths, "Add files to " + solution().getName(), fixSources);
        }
    }

    /** For the sessions that have come into its folders since. What is no longer there stays in the study. */
    public void readAgain() {
        Map<Boolean, List<String>> byPresence =
                solution().getInputs().stream().collect(Collectors.partitioningBy(input -> new File(input).exists()));
        if (!byPresence.get(false).isEmpty()) {
            dialogs.inform("This is no longer there, and the study keeps what it had from it: "
                    + Text.some(byPresence.get(false), 3));
        }
        if (!byPresence.get(true).isEmpty()) {
            grow(
                    byPresence.get(true).stream().map(Path::of).toList(),
                    "Read " + solution().getName() + " again",
                    false);
        }
    }

    private void grow(List<Path> paths, String label, boolean fixed) {
        Solution old = solution();
        if (paths.stream().anyMatch(StudyFile::isStudy)) {
            dialogs.inform(
                    "A saved study cannot be added to a solution. Add the files that it was made from, or open it.");
            return;
        }
        AtomicReference<WeeklyCheck> check = new AtomicReference<>();
        edits.rebuild(
                "Importing",
                fixed,
                study -> {
                    check.set(WeeklyCheck.run(study, old, paths, analysis));
                    return label;
                },
                () -> tell(check.get(), old, label));
    }

    private void tell(WeeklyCheck check, Solution old, String label) {
        current.addCatalogueProblems(check.problems());
        current.checkArrivals(old.getName(), check.arrivals());
        int after = check.table().solution().getSessions().size();
        int more = after - old.getSessions().size();
        status.set(label + ": " + (more > 0 ? Text.count(more, "new session") : "no new session") + ", " + after
                + " in all");
        List<String> losses = check.events().stream()
                .filter(event -> event.getKind() == EventKind.FILE)
                .map(Event::getSummary)
                .toList();
        if (!losses.isEmpty()) {
            dialogs.inform(losses.stream().limit(MOST_LOSSES_SHOWN).collect(Collectors.joining("\n\n"))
                    + (losses.size() > MOST_LOSSES_SHOWN ? "\n\nProblems lists the others." : ""));
        }
    }
}
