package org.blr.sections.common;

import java.util.function.Function;
import org.blr.base.Interval;
import org.blr.report.Table;
import org.blr.results.compare.Change;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Verdict;

/**
 * A ratio with its test, under the same keys and headings in every table and in JSON. Under 1 is better.
 *
 * @param verdict of this test alone; null where nothing is tested
 * @param correctedVerdict allowing for the number of tests, which people get
 */
public record TestedRatio(
        double ratio,
        Interval interval,
        double pValue,
        double correctedPValue,
        Verdict verdict,
        Verdict correctedVerdict) {
    /** Of the solution that the others are set against. */
    public static final TestedRatio REFERENCE = new TestedRatio(1, Interval.NONE, Double.NaN, Double.NaN, null, null);

    public static TestedRatio of(Change change) {
        return of(change, change.verdict(), change.correctedVerdict());
    }

    public static TestedRatio of(Comparison.Difference difference) {
        return of(difference.overall(), difference.verdict(), difference.correctedVerdict());
    }

    private static TestedRatio of(Change change, Verdict verdict, Verdict corrected) {
        return new TestedRatio(
                change.ratio(), change.interval(), change.pValue(), change.correctedPValue(), verdict, corrected);
    }

    public Fields numbers(String ratioKey) {
        return Fields.of(ratioKey, ratio)
                .and("interval", interval)
                .and("p_value", pValue)
                .and("p_value_corrected", correctedPValue);
    }

    public Fields verdicts() {
        return Fields.of("verdict", verdict.id()).and("verdict_corrected", correctedVerdict.id());
    }

    /** Adds them to a table one by one, since each table's order of columns is released. A null heading hides one from people. */
    public record Columns<T>(Table.Builder<T> table, Function<T, TestedRatio> test) {
        /** With its interval. */
        public Columns<T> ratio(String key, String heading, String help) {
            table.number(key, heading, 3, row -> test.apply(row).ratio())
                    .help(help)
                    .interval(key + "_", "", 3, test.andThen(TestedRatio::interval));
            return this;
        }

        public Columns<T> pValue(String heading) {
            table.number("p_value", heading, 3, row -> test.apply(row).pValue())
                    .help("How often chance alone would give so large a change.");
            return this;
        }

        public Columns<T> correctedPValue(String heading) {
            table.number("p_value_corrected", heading, 3, row -> test.apply(row).correctedPValue())
                    .help(TestWords.CORRECTED_HELP);
            return this;
        }

        /** For programs. */
        public Columns<T> verdict() {
            table.text("verdict", null, row -> word(test.apply(row).verdict(), Verdict::id));
            return this;
        }

        /** For programs, and in words for people. */
        public Columns<T> correctedVerdict() {
            table.text("verdict_corrected", null, row -> word(test.apply(row).correctedVerdict(), Verdict::id))
                    .text(null, "Verdict", row -> word(test.apply(row).correctedVerdict(), Verdict::label))
                    .help(TestWords.VERDICT_HELP);
            return this;
        }

        private static String word(Verdict verdict, Function<Verdict, String> form) {
            return verdict == null ? null : form.apply(verdict);
        }
    }
}
