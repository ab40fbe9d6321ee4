package org.blr.sections.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.blr.base.support.Text;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.report.Table;
import org.blr.results.Analysis;
import org.blr.results.Undetermined;
import org.blr.results.compare.Change;
import org.blr.results.compare.ChangeCounts;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.series.Repeatability;
import org.blr.sections.common.TestedRatio;
import org.blr.sections.common.Words;

/** The table that papers print: one row for each solution. */
final class PaperTables {
    private static final List<Integer> LENGTHS_KM = List.of(1000, 6000, 12000);
    /** A curve is read no farther out than this many times the longest baseline. */
    private static final double REACH = 1.1;

    /** @param difference empty for the reference */
    private record Row(Analysis analysis, Optional<Difference> difference) {
        double overall(ToDoubleFunction<Change> value) {
            return difference.map(one -> value.applyAsDouble(one.overall())).orElse(Double.NaN);
        }

        Integer count(Function<ChangeCounts, Integer> value) {
            return difference.map(Difference::counts).map(value).orElse(null);
        }

        double common(ToDoubleFunction<Change> value) {
            return difference
                    .flatMap(Difference::commonWeights)
                    .map(test -> value.applyAsDouble(test.change()))
                    .orElse(Double.NaN);
        }

        TestedRatio test() {
            return difference.map(TestedRatio::of).orElse(TestedRatio.REFERENCE);
        }

        double curveMm(double lengthKm) {
            boolean reached = analysis.table().rows().stream().anyMatch(row -> lengthKm <= REACH * row.lengthKm());
            return analysis.curve()
                    .filter(fit -> reached)
                    .map(fit -> fit.curveMm(lengthKm).orElse(Double.NaN))
                    .orElse(Double.NaN);
        }
    }

    private PaperTables() {}

    static Table comparisons(Comparison comparison) {
        List<Row> rows = new ArrayList<>(List.of(new Row(comparison.analyses().getFirst(), Optional.empty())));
        comparison.differences().forEach(difference -> rows.add(new Row(difference.other(), Optional.of(difference))));
        Table.Builder<Row> table = Table.of("comparisons", "Each solution against the first", rows)
                .text("solution", "Solution", row -> row.analysis.title())
                .help("In the order given.")
                .number(
                        "mean_wrms_mm",
                        "Mean WRMS [mm]",
                        2,
                        row -> row.analysis.table().rows().stream()
                                .mapToDouble(Repeatability::wrmsMm)
                                .average()
                                .orElseThrow())
                .help("The mean over the baselines that all solutions have.");
        new TestedRatio.Columns<>(table, Row::test)
                .ratio(
                        "wrms_ratio",
                        "Geom. mean ratio",
                        "The geometric mean of the baselines' WRMS over the first solution's: under 1 is better. Every baseline counts alike in it, while the noisiest count most in the mean WRMS, so it is not the ratio of the means.")
                .pValue(null)
                .correctedPValue(null)
                .verdict()
                .correctedVerdict();
        table.number("common_weights_wrms_ratio", null, 3, row -> row.common(Change::ratio))
                .number("common_weights_p_value", null, 3, row -> row.common(Change::pValue))
                .text(
                        null,
                        "With common weights",
                        row -> row.difference
                                .flatMap(Difference::dissent)
                                .map(test -> Text.fixed(test.change().ratio(), 3) + ", "
                                        + test.correctedVerdict().label())
                                .orElse(null))
                .help("Given where the verdict depends on each solution's own formal errors.");
        table.text(
                        null,
                        "Warning",
                        row -> row.difference
                                .filter(one -> one.shrinkage().suspected())
                                .map(one -> "shrinkage")
                                .orElse(null))
                .help("One of the two looks like the other scaled down, as constraints to a priori positions make it.");
        addCounts(table);
        rows.stream().flatMap(row -> row.analysis.curve().stream()).findFirst().ifPresent(fit -> addCurve(table, fit));
        return table.text(
                        "shrinkage_suspected",
                        null,
                        row -> row.difference
                                .map(one -> one.shrinkage().suspected())
                                .orElse(null))
                .build();
    }

    private static void addCounts(Table.Builder<Row> table) {
        table.number("improved_fraction", null, 3, row -> row.overall(Change::improvedFraction))
                .number(null, "Improved [%]", 0, row -> 100 * row.overall(Change::improvedFraction))
                .help("The share of the baselines whose WRMS fell.")
                .count("improved_over_1_mm", "< −1 mm", row -> row.count(ChangeCounts::improved))
                .help("The baselines whose WRMS fell by more than 1 mm.")
                .count("worse_over_1_mm", "> +1 mm", row -> row.count(ChangeCounts::worse))
                .help("The baselines whose WRMS rose by more than 1 mm.")
                .count("within_1_mm", null, row -> row.count(ChangeCounts::within));
    }

    private static void addCurve(Table.Builder<Row> table, Fit like) {
        for (int k = 0; k < like.estimates().size(); k++) {
            String key = like.estimates().get(k).key();
            Function<Row, Optional<Estimate>> estimate =
                    row -> row.analysis.curve().flatMap(fit -> fit.estimate(key));
            table.number(
                    key,
                    null,
                    2,
                    row -> estimate.apply(row).map(Estimate::value).orElse(Double.NaN));
            if (k < like.parameters().length) {
                table.number(
                                null,
                                Words.heading(like.estimates().get(k)),
                                2,
                                row -> estimate.apply(row)
                                        .filter(value -> !Undetermined.is(value))
                                        .map(Estimate::value)
                                        .orElse(Double.NaN))
                        .help("A parameter of the curve that is fitted to WRMS against length.");
            }
        }
        for (int lengthKm : LENGTHS_KM) {
            table.number(
                            "at_" + lengthKm + "_km_mm",
                            lengthKm == LENGTHS_KM.getFirst() ? null : lengthKm + " km",
                            2,
                            row -> row.curveMm(lengthKm))
                    .help("The fitted WRMS at this length, in mm.");
        }
    }
}
