package org.blr.ui.state;

import java.util.List;
import java.util.function.BiConsumer;
import org.blr.analysis.Analysis;
import org.blr.analysis.AnalysisService;
import org.blr.base.Problem;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.plugins.Installed;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.ui.charts.Theme;
import org.eclipse.swt.widgets.Display;

/** All that the views share. Every edit of the study starts a refit, and the newest refit alone is shown. */
public final class Desk {
    /** Set again at each edit and save. */
    public final Watched<OpenStudy> open = new Watched<>(null);

    /** Of the solution in view: at first without intervals, and then with them. Null while there is none. */
    public final Watched<Analysis> analysis = new Watched<>(null);

    /** Null while there are none. */
    public final Watched<Results> results = new Watched<>(null);

    public final Watched<Subject> selection = new Watched<>(Subject.NONE);
    public final Watched<Theme> theme = new Watched<>(Theme.LIGHT);
    public final Watched<Installed.Extensions> extensions;

    /** What catalogues, which belong to no solution, had wrong with them. */
    public final Watched<List<Problem>> catalogueProblems = new Watched<>(List.of());

    /** The last thing done, for the status line. */
    public final Watched<String> status = new Watched<>("");

    public final Background background;
    public final AnalysisService service;

    private Solution inView;
    private Background.Task refit;
    private boolean current = true;

    public Desk(Display display, Installed installed, AnalysisService service, BiConsumer<String, Throwable> failed) {
        this.service = service;
        background = new Background(display, failed);
        extensions = new Watched<>(installed.extensions());
        extensions.watch(this::refit);
        replace(new OpenStudy(Studies.empty(), null));
    }

    public Study study() {
        return open.get().study();
    }

    public boolean hasData() {
        return !study().getSolutions().isEmpty();
    }

    /** Null if the study has none. */
    public Solution solution() {
        return study().getSolutions().contains(inView)
                ? inView
                : study().getSolutions().stream().findFirst().orElse(null);
    }

    /** Whether the results belong to the study as it is now. */
    public boolean isCurrent() {
        return current;
    }

    public void view(Solution solution) {
        if (solution != solution()) {
            inView = solution;
            refit();
        }
    }

    /** Work for the study that was open, such as an import, is cancelled. */
    public void replace(OpenStudy next) {
        background.cancelAll();
        adopt(next);
    }

    /** Takes a study in the place of an empty one, and lets other imports go on. */
    public void adopt(OpenStudy next) {
        inView = null;
        next.history().addCommandStackListener(event -> {
            refit();
            open.set(next);
        });
        selection.set(Subject.NONE);
        catalogueProblems.set(List.of());
        results.set(null);
        analysis.set(null);
        open.set(next);
        refit();
    }

    public void refit() {
        if (refit != null) {
            refit.cancel();
        }
        Solution solution = solution();
        current = solution == null;
        if (solution == null) {
            results.set(null);
            analysis.set(null);
            return;
        }
        StudySnapshot snapshot = StudySnapshot.of(study());

        List<Section> sections = extensions.get().sectionsInOrder();
        refit = background.run(
                "Fitting",
                progress -> service.glance(service.reduce(snapshot, solution, progress), progress)
                        .analysis(),
                quick -> {
                    analysis.set(quick);
                    refit = background.run(
                            "Finding intervals",
                            progress -> Results.of(quick, snapshot, service, sections, progress),
                            complete -> {
                                current = true;
                                results.set(complete);
                                analysis.set(complete.findings().analysis());
                            });
                });
    }
}
