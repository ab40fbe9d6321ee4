package org.blr.results.series;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.findings.StationBreak;
import org.blr.fit.Site;
import org.blr.model.StationEvents;
import org.blr.model.Studies;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.numerics.Median;

/**
 * The baseline table of one solution, with every series behind it.
 *
 * @param linear whether a rate was fitted
 * @param series all of the solution's baselines, in order of name
 * @param rows the baselines that have enough sessions
 * @param problems what the reduction itself met
 * @param motionOnRequest behind {@link #motionOf}
 */
public record Repeatabilities(
        Solution solution,
        Study decisions,
        boolean linear,
        List<BaselineSeries> series,
        List<Repeatability> rows,
        List<Problem> problems,
        Function<BaselineSeries, Motion> motionOnRequest) {

    public Repeatabilities withRows(List<Repeatability> kept) {
        return new Repeatabilities(solution, decisions, linear, series, kept, problems, motionOnRequest);
    }

    /** Without the given rows, which have no sessions. */
    public Repeatabilities measuredOnly() {
        return withRows(List.copyOf(measured().toList()));
    }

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

    /** The indices of the sessions in which any baseline has a length that is used, or that has this status. */
    public BitSet sessionsUsedOr(PointStatus status) {
        BitSet sessions = new BitSet();
        for (BaselineSeries one : series) {
            for (int i = 0; i < one.size(); i++) {
                if (one.isUsed(i) || one.status(i) == status) {
                    sessions.set(one.session(i));
                }
            }
        }
        return sessions;
    }

    /** Those of the table, in alphabetical order. */
    public List<String> stations() {
        Set<String> names = new HashSet<>();
        rows.stream()
                .filter(row -> row.station1() != null)
                .forEach(row -> Collections.addAll(names, row.station1(), row.station2()));
        return names.stream().sorted().toList();
    }

    /** The table's stations in alphabetical order; none unless every row names its own. */
    public List<Site> sites() {
        if (rows.stream().anyMatch(row -> row.station1() == null)) {
            return List.of();
        }
        Map<String, Position> places = new HashMap<>();
        solution.getStations().forEach(station -> places.put(station.getName(), station.getPlace()));
        return stations().stream()
                .map(name -> new Site(name, Optional.ofNullable(places.get(name))))
                .toList();
    }

    /** The breaks that apply to a station, whether or not it has data on both sides of them. */
    public List<StationBreak> breaksOf(String station) {
        return new StationEvents(solution, decisions)
                .breaks(station).stream()
                        .filter(known -> !known.isIgnored())
                        .map(known -> new StationBreak(
                                station,
                                known.getEpochMjd(),
                                known.isCatalogued() ? StationBreak.Source.CATALOGUE : StationBreak.Source.USER))
                        .toList();
    }

    /** The median, over the baselines, of a rate's error over that for white noise. Empty if no rate has an error. */
    public OptionalDouble usualWidening() {
        double[] widenings = measured()
                .map(MeasuredRow::rates)
                .filter(rates -> rates.rateMmPerYear().sigma() > 0)
                .mapToDouble(RateErrors::widening)
                .toArray();
        return widenings.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(Median.of(widenings));
    }

    public Optional<BaselineSeries> find(String baseline) {
        return series.stream()
                .filter(one -> baseline.startsWith(one.station1()) && one.name().equals(baseline))
                .findFirst();
    }

    /** The fit of any series that has a used length, whether or not it has enough for the table. */
    public Optional<Motion> motionOf(BaselineSeries one) {
        return one.used().length == 0 ? Optional.empty() : Optional.of(motionOnRequest.apply(one));
    }

    public String sessionName(int index) {
        return session(index).getName();
    }

    public Session session(int index) {
        return solution.getSessions().get(index);
    }

    public String fileOf(BaselineSeries one, int index) {
        return Studies.pathOf(one.lengths().run(index));
    }
}
