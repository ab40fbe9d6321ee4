package org.blr.ui.state;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blr.analysis.AnalysisService;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Session;
import org.blr.model.study.Study;
import org.blr.results.SessionOffsets;
import org.blr.results.SolutionFindings;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What is found of one session of the solution in view. Each view has its own. */
@Creatable
public final class OneSession {
    @Inject
    private AnalysisService service;

    @Inject
    private CurrentStudy current;

    @Inject
    private Background<SolutionFindings> background;

    @Inject
    private Background<Optional<SessionOffsets>> judged;

    /** That session alone. Empty until it is ready. */
    public Optional<SolutionFindings> analysed(String session) {
        return current.findings()
                .map(SolutionFindings::table)
                .flatMap(table -> background.get(List.of(session, table.solution()), table, "Fitting", progress -> {
                    Study decisions = EcoreUtil.copy(table.decisions());
                    decisions.getSettings().setSession(session);
                    return service.analyze(
                                    new StudySnapshot(decisions, List.of(table.solution())), table.solution(), progress)
                            .complete();
                }));
    }

    /** The judge's record. Empty until it is ready, and while the findings are from before the session was added. */
    public Optional<SessionOffsets> offsetsIn(String session) {
        return current.findings()
                .flatMap(findings -> judged.get(
                        List.of(session, findings.table().solution()), findings, "Testing the session", progress -> {
                            int index = findings.table().solution().getSessions().stream()
                                    .map(Session::getName)
                                    .toList()
                                    .indexOf(session);
                            return index < 0
                                    ? Optional.empty()
                                    : Optional.of(findings.blunders().in(index));
                        }))
                .flatMap(Function.identity());
    }
}
