package org.blr.analysis.series;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.model.Studies;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;

/**
 * The baseline table of one solution, with every series behind it.
 *
 * @param linear whether a rate was fitted
 * @param series all of the solution's baselines, in order of name
 * @param rows the baselines that have enough sessions
 * @param problems what the reduction itself met
 */
public record Repeatabilities(
        Solution solution,
        Study decisions,
        boolean linear,
        List<BaselineSeries> series,
        List<Repeatability> rows,
        List<Problem> problems) {
    public Settings settings() {
        return decisions.getSettings();
    }

    public boolean hasScatter() {
        return rows.stream().anyMatch(row -> row.wrmsMm() >= 0);
    }

    public boolean hasGiven() {
        return rows.stream().anyMatch(GivenRow.class::isInstance);
    }

    public Stream<MeasuredRow> measured() {
        return rows.stream().filter(MeasuredRow.class::isInstance).map(MeasuredRow.class::cast);
    }

    public Stream<Motion> motions() {
        return measured().map(MeasuredRow::motion);
    }

    /** Those whose residuals mean something: they have enough sessions, and the fit does not pass through them all. */
    public Stream<Motion> motionsWithScatter() {
        return measured().filter(row -> row.wrmsMm() > 0).map(MeasuredRow::motion);
    }

    /** The indices of the sessions that reach the table. */
    public BitSet usedSessions() {
        BitSet used = new BitSet();
        motions().map(Motion::series).forEach(one -> {
            for (int i = 0; i < one.size(); i++) {
                if (one.isUsed(i)) {
                    used.set(one.session(i));
                }
            }
        });
        return used;
    }

    /** Those of the table, in alphabetical order. */
    public List<String> stations() {
        Set<String> names = new HashSet<>();
        rows.stream()
                .filter(row -> row.station1() != null)
                .forEach(row -> Collections.addAll(names, row.station1(), row.station2()));
        return names.stream().sorted().toList();
    }

    public Optional<BaselineSeries> find(String baseline) {
        return series.stream()
                .filter(one -> baseline.startsWith(one.station1()) && one.name().equals(baseline))
                .findFirst();
    }

    /** The fit of any series that has a used length, whether or not it has enough for the table. */
    public Optional<Motion> motionOf(BaselineSeries one) {
        return one.used().length == 0
                ? Optional.empty()
                : Optional.of(new Reduction(solution, decisions, Progress.NONE).fit(one, linear));
    }

    public Session session(int index) {
        return solution.getSessions().get(index);
    }

    public String fileOf(BaselineSeries one, int index) {
        return Studies.pathOf(one.lengths().run(index));
    }
}
