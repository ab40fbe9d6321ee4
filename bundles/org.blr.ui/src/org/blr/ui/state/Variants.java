package org.blr.ui.state;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.blr.analysis.AnalysisService;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Study;
import org.blr.results.SolutionFindings;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The solution in view, analysed again under decisions that the study does not have. Each view has its own. */
@Creatable
public final class Variants {
    @Inject
    private AnalysisService service;

    @Inject
    private CurrentStudy current;

    @Inject
    private Background<SolutionFindings> background;

    /** That session alone. Empty until it is ready. */
    public Optional<SolutionFindings> ofSession(String session) {
        return analysed(session, decisions -> decisions.getSettings().setSession(session));
    }

    /** Empty until it is ready. */
    public Optional<SolutionFindings> without(Set<String> stations) {
        return analysed(
                stations,
                decisions -> stations.forEach(
                        station -> decisions.getExclusions().add(Studies.exclusion(station, null, null))));
    }

    private Optional<SolutionFindings> analysed(Object topic, Consumer<Study> change) {
        return current.findings()
                .map(SolutionFindings::table)
                .flatMap(table -> background.get(List.of(topic, table.solution()), table, "Fitting", progress -> {
                    Study decisions = EcoreUtil.copy(table.decisions());
                    change.accept(decisions);
                    return service.analyze(
                                    new StudySnapshot(decisions, List.of(table.solution())), table.solution(), progress)
                            .complete();
                }));
    }
}
