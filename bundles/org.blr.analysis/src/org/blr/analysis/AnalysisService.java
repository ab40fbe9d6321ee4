package org.blr.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.results.Analysis;
import org.blr.results.Outlook;
import org.blr.results.Prediction;
import org.blr.results.SessionChecks;
import org.blr.results.SolutionFindings;
import org.blr.results.compare.Comparison;
import org.blr.results.groups.GroupFindings;
import org.blr.results.series.Repeatabilities;

/** The one way from a study to an answer. Every rule of the method lies behind it, so all front ends agree. */
public interface AnalysisService {
    /** All that there is to find in one of the study's solutions. */
    default SolutionFindings analyze(StudySnapshot study, Solution solution, Progress progress) {
        return analyze(reduce(study, solution, progress), progress);
    }

    /** The first step: one row for each baseline, with the series behind it. */
    Repeatabilities reduce(StudySnapshot study, Solution solution, Progress progress);

    /** The rest, for a caller that has looked at the first step. Nothing is computed until it is asked for. */
    default SolutionFindings analyze(Repeatabilities table, Progress progress) {
        return analyze(table, new BitSet(), progress);
    }

    /** @param newSessions the indices of those that are to be checked */
    SolutionFindings analyze(Repeatabilities table, BitSet newSessions, Progress progress);

    /** Sets the others against the first. Throws {@link UnusableInputException} if they have nothing in common. */
    Comparison compare(List<Repeatabilities> tables, Progress progress);

    /** Sets the curves of the others against the first's, each from all of its own sessions. */
    GroupFindings compareUnpaired(List<Repeatabilities> tables, Progress progress);

    /** All that the user should be told about a table, from import onwards. */
    List<Problem> problems(Repeatabilities table);

    /** Whether the sessions with these indices are normal, and no more. */
    default SessionChecks check(Repeatabilities table, BitSet sessions, Progress progress) {
        return analyze(table, sessions, progress).checks();
    }

    /** What predictions from an analysis rest on. It fits each half of the sessions, and is empty without a fit. */
    Optional<Outlook> outlook(Analysis analysis, Progress progress);

    /** @param given the errors of stations, which replace any that were fitted */
    List<Prediction> predict(List<Prediction.Planned> network, Outlook outlook, Map<String, Outlook.Errors> given);

    /** By the memo's formula, with the usual errors at every station for which none are given. */
    List<Prediction> predict(List<Prediction.Planned> network, Outlook.Errors usual, Map<String, Outlook.Errors> given);

    /** The ids of the models that these settings ask for. */
    List<String> models(Settings settings);
}
