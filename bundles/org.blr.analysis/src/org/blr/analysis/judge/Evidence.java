package org.blr.analysis.judge;

import java.util.List;
import java.util.Optional;
import org.blr.results.series.Measured;

/** What the positions of one session say of each explanation, or else its lengths. Ratios are against "normal". */
interface Evidence {
    /** Those that could be off. */
    List<String> suspects();

    /** How many stations there are in all. */
    int stations();

    /** @param times the usual size of a blunder that the station is to be off by */
    double logRatioOf(String station, double times);

    /** Of single lengths that are off while their ends are not. */
    double logRatioOfLengths();

    Measured scalePpb();

    double chiSquare();

    int degreesOfFreedom();

    /** Whether the session is unusual, given the best log ratio of any explanation. */
    boolean isUnusual(double logRatio);

    /** Empty if too little is left to judge. */
    Optional<Evidence> without(String station);
}
