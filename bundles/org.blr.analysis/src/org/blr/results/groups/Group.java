package org.blr.results.groups;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Fit;
import org.blr.results.Analysis;
import org.blr.results.positions.PositionErrors;
import org.blr.results.series.Repeatability;

/**
 * The sessions of one type or year, analysed as if they had been given alone.
 *
 * @param sessionsChosen those that the settings and exclusions leave, whether or not their baselines have enough sessions
 * @param positionErrors of the stations that have enough positions in it
 */
public record Group(String name, int sessionsChosen, Analysis analysis, List<PositionErrors> positionErrors) {

    /** Stands for the type of a session that no master file lists and whose name carries no code. */
    public static final String UNLISTED = "unlisted";

    /** The likelihood fit of the WRMS against length. A fit of formal errors alone cannot be set beside it. */
    public Optional<Fit> curve() {
        // The memo's own fit has no replicates to test by.
        return analysis.curve()
                .filter(fit -> fit.quantity() == Quantity.WRMS)
                .flatMap(fit -> fit.estimator() == Estimator.MEMO
                        ? analysis.fit(fit.model().id(), Quantity.WRMS, Estimator.LIKELIHOOD)
                        : Optional.of(fit));
    }

    public List<String> stations() {
        return analysis.table().stations();
    }

    public int sessionsUsed() {
        return analysis.tally().sessionsUsed();
    }

    public DoubleStream lengthsKm() {
        return analysis.table().rows().stream().mapToDouble(Repeatability::lengthKm);
    }
}
