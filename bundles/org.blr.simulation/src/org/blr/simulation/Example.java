package org.blr.simulation;

import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;

/** The built-in example: a simulation of CONT05, the campaign of Niell's memorandum, with one poor station. */
public final class Example {

    private static final String POOR_STATION = "TIGOCONC";
    private static final long SEED = 4;

    private Example() {}

    public static Study study() {
        Study study = Studies.empty();
        study.getSolutions().add(solution(Studies.EXAMPLE_NAME, 0, 5, 12));
        return study;
    }

    /** The example, and the same sessions with vertical errors a fifth smaller. */
    public static Study comparison() {
        Study study = study();
        study.getSolutions().add(solution(Studies.EXAMPLE_NAME + ", improved", 1, 4, 9.6));
        return study;
    }

    private static Solution solution(String name, int variant, double verticalMm, double poorVerticalMm) {
        Solution solution = Campaign.uniform(
                        Networks.named("cont05"),
                        1.5,
                        verticalMm,
                        Campaign.Schedule.daily(15),
                        new Campaign.Noise(SEED, 0.6, 0.15, variant, 0.1))
                .with(POOR_STATION, station -> station.withErrors(3, poorVerticalMm))
                .toSolution(name);
        solution.getProblems()
                .add(Studies.saved(Problems.note("the data is simulated: the true errors are 1.5 mm horizontal and "
                        + Text.plain(verticalMm) + " mm vertical, but 3 and "
                        + Text.plain(poorVerticalMm) + " mm at " + POOR_STATION)));
        return solution;
    }
}
