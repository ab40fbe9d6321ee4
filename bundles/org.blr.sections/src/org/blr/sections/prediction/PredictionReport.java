package org.blr.sections.prediction;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.fit.Quantity;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.Outlook;
import org.blr.results.Prediction;

/** What {@code blr predict} answers. */
public final class PredictionReport {
    private static final int MOST_NAMED = 4;

    private PredictionReport() {}

    /** @param basis the given errors, in words */
    public static Report of(List<Prediction> predictions, String basis, List<Problem> problems) {
        return Report.of(table(predictions, false), List.of(expect(predictions) + ", from " + basis + "."), problems);
    }

    /** @param own the stations whose errors are not the usual ones */
    public static String basis(Outlook.Errors usual, Map<String, Outlook.Errors> own) {
        return "σh = " + Text.plain(usual.horizontalMm()) + " mm and σv = " + Text.plain(usual.verticalMm()) + " mm"
                + own.entrySet().stream()
                        .map(one ->
                                one.getKey() + "=" + Text.plain(one.getValue().horizontalMm()) + ","
                                        + Text.plain(one.getValue().verticalMm()))
                        .collect(Collectors.joining(" and ", own.isEmpty() ? "" : ", but for ", ""));
    }

    /** Throws {@link UnusableInputException} if nothing can be predicted. */
    public static Report of(List<Prediction> predictions, Outlook outlook, String solution, List<Problem> earlier) {
        double longestKm = outlook.fit().longestKm();
        String data = "the data, whose longest baseline is " + Text.fixed(longestKm, longestKm < 10 ? 3 : 0) + " km";
        List<String> lost = names(predictions, one -> Double.isNaN(one.expectedMm()));
        String far = Text.some(lost, MOST_NAMED) + (lost.size() == 1 ? " is" : " are") + " far outside " + data;
        if (lost.size() == predictions.size()) {
            throw new UnusableInputException("there is no prediction: " + far);
        }
        List<Problem> problems = new ArrayList<>(earlier);
        if (!lost.isEmpty()) {
            problems.add(Problems.warning("some baselines have no prediction: " + far));
        }
        List<String> beyond =
                names(predictions, one -> one.expectedMm() >= 0 && one.lengthKm() > Prediction.BEYOND * longestKm);
        if (!beyond.isEmpty()) {
            problems.add(Problems.warning("a prediction lies outside " + data + ": " + Text.some(beyond, MOST_NAMED)));
        }
        boolean scatter = outlook.fit().quantity() == Quantity.WRMS;
        List<String> answer = new ArrayList<>(List.of(expect(predictions) + ", from the "
                + (scatter ? "scatter" : "formal errors") + " of " + solution + "."));
        answer.add(
                Double.isNaN(outlook.spread())
                        ? "There is no range, which takes enough sessions for each half of them to predict the other."
                        : "The range should hold 19 baselines in 20, judging by how well each half of the sessions predicts the other.");
        List<String> assumed = predictions.stream()
                .flatMap(one -> one.assumed().stream())
                .distinct()
                .toList();
        if (!assumed.isEmpty() && !outlook.stations().isEmpty()) {
            answer.add("The data does not have " + Text.some(assumed, MOST_NAMED)
                    + ", so the errors of an ordinary station are assumed.");
        }
        return Report.of(table(predictions, true), answer, problems);
    }

    private static List<String> names(List<Prediction> predictions, Predicate<Prediction> which) {
        return predictions.stream()
                .filter(which)
                .map(one -> Objects.toString(one.name(), Text.plain(one.lengthKm()) + " km"))
                .toList();
    }

    private static String expect(List<Prediction> predictions) {
        List<Prediction> known =
                predictions.stream().filter(one -> one.expectedMm() >= 0).toList();
        DoubleSummaryStatistics all =
                known.stream().mapToDouble(Prediction::expectedMm).summaryStatistics();
        return known.size() == 1
                ? "Expect a repeatability of " + Text.fixed(all.getMax(), 2) + " mm"
                        + (known.getFirst().range().isKnown()
                                ? " (" + Text.range(known.getFirst().range(), 1) + ")"
                                : "")
                : "Expect repeatabilities from " + Text.fixed(all.getMin(), 2) + " to " + Text.fixed(all.getMax(), 2)
                        + " mm on " + known.size() + " baselines";
    }

    /** @param withModel whether people get the model's value beside the expected one */
    public static Table table(List<Prediction> predictions, boolean withModel) {
        return Table.of("baselines", "Expected repeatability", predictions)
                .text("name", "Baseline", Prediction::name)
                .help("A pair of the planned stations.")
                .number("length_m", null, 0, one -> 1000 * one.lengthKm())
                .number(null, "Length [km]", 0, Prediction::lengthKm)
                .help("Straight through the Earth.")
                .number("repeatability_mm", null, 2, Prediction::repeatabilityMm)
                .number("repeatability_low_mm", null, 2, one -> one.interval().low())
                .number("repeatability_high_mm", null, 2, one -> one.interval().high())
                .number("expected_mm", "Expected [mm]", 2, Prediction::expectedMm)
                .help("The scatter of its length from one session to the next, from its two stations' own errors.")
                .number("range_low_mm", null, 2, one -> one.range().low())
                .number("range_high_mm", null, 2, one -> one.range().high())
                .text(null, "Range", one -> one.range().isKnown() ? Text.range(one.range(), 1) : null)
                .help("Where the observed WRMS should lie, 19 times in 20.")
                .number(null, withModel ? "Model [mm]" : null, 2, Prediction::repeatabilityMm)
                .help("What the fitted model gives. A curve gives the same for any two stations.")
                .build();
    }
}
