package org.blr.analysis.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.model.NameResolver;
import org.blr.model.StationEvents;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Everything that the user should be told about a baseline table: what import met, and what was left out since. */
public final class ReductionProblems {
    /** So many outliers in a row are likelier a step than blunders. */
    private static final int SUSPICIOUS_RUN = 5;

    private ReductionProblems() {}

    public static List<Problem> of(Repeatabilities table) {
        List<Problem> problems = new ArrayList<>();
        problems.addAll(Studies.problems(table.solution()));
        problems.addAll(table.problems());
        problems.addAll(ImplausibleScatter.in(table));
        for (BaselineSeries series : table.series()) {
            for (int i = 0; i < series.size(); i++) {
                if (series.status(i) == PointStatus.SIGMA_TOO_LARGE) {
                    problems.add(Problem.warning(
                            table.fileOf(series, i),
                            series.lengths().line(i),
                            "the sigma is above the ceiling of "
                                    + Text.plain(table.settings().getMaxSigmaMm()) + " mm: "
                                    + Text.fixed(series.sigmaMm(i), 2) + " mm for " + place(table, series, i)));
                } else if (series.status(i) == PointStatus.OUTLIER) {
                    problems.add(Problem.note(
                            table.fileOf(series, i),
                            series.lengths().line(i),
                            "an outlier is dropped: " + place(table, series, i)));
                }
            }
        }
        table.series().forEach(series -> runOfOutliers(table, series).ifPresent(problems::add));
        long tooShort = table.motions().filter(motion -> !motion.isSeasonal()).count();
        if (table.settings().isAnnual() && tooShort > 0) {
            problems.add(Problems.note(
                    "annual terms need two years and 12 sessions: " + Text.count(tooShort, "baseline") + " got none"));
        }
        long exact = table.rows().stream().filter(row -> !(row.wrmsMm() > 0)).count();
        if (exact > 0 && table.hasScatter()) {
            problems.add(Problems.note("a baseline with no scatter to measure is left out of the WRMS fits: "
                    + Text.count(exact, "baseline")));
        }
        if (table.hasGiven() && table.measured().findAny().isPresent()) {
            problems.add(Problems.note(
                    "there are no intervals and no tests, because given repeatabilities have no sessions to resample: "
                            + (table.rows().size() - table.measured().count()) + " of "
                            + Text.count(table.rows().size(), "baseline")));
        }
        Set<String> stations =
                table.solution().getStations().stream().map(Station::getName).collect(Collectors.toSet());
        List<Break> breaks = table.decisions().getBreaks();
        StationEvents events = new StationEvents(table.solution(), table.decisions());
        table.solution()
                .getStations()
                .forEach(station -> events.breaks(station.getName()).stream()
                        .filter(one -> StationEvents.isGuessed(one) && !one.isIgnored())
                        .forEach(one -> sessionsInGap(table, station, one).ifPresent(problems::add)));
        // Merging has named the rows of a plain list.
        if (!events.hasBreaks() && breaks.stream().anyMatch(one -> one.getListLine() == 0)) {
            problems.add(Problems.note("no break concerns a station of this solution: "
                    + Names.unknown("station", breaks.getFirst().getStation(), stations)));
        }
        unnamedEvents(table).ifPresent(problems::add);
        return problems;
    }

    /** Where in a gap a break lies matters only to the sessions inside it. */
    private static Optional<Problem> sessionsInGap(Repeatabilities table, Station station, Break guessed) {
        // A frame's first and last data are the starts or ends of sessions, and ours are their middles.
        long inside = table.solution().getSessions().stream()
                .filter(session -> session.getEpochMjd() > guessed.getGapStartMjd() + 1
                        && session.getEpochMjd() < guessed.getGapEndMjd() - 1
                        && session.getStations().contains(station))
                .count();
        return inside == 0
                ? Optional.empty()
                : Optional.of(Problems.warning(
                        "a break is put in the middle of a gap between a frame's segments, where --psd or --break would date it: "
                                + station.getName() + " has " + Text.count(inside, "session") + " between "
                                + Epochs.date(guessed.getGapStartMjd()) + " and "
                                + Epochs.date(guessed.getGapEndMjd())));
    }

    /** A station that the input gives by name alone may be the one that a catalogue gives by number alone. */
    private static Optional<Problem> unnamedEvents(Repeatabilities table) {
        NameResolver names = new NameResolver(table.solution());
        Study decisions = table.decisions();
        Set<String> named = decisions.getSites().stream()
                .filter(site -> site.getStation() != null)
                .map(site -> site.getCdp())
                .collect(Collectors.toSet());
        List<String> codes = Stream.concat(
                        decisions.getBreaks().stream().map(Break::getStation),
                        decisions.getPostSeismicTerms().stream().map(PostSeismicTerm::getStation))
                .distinct()
                .filter(code -> Names.cdp(code).isPresent()
                        && !named.contains(code)
                        && names.stations(code, code).isEmpty())
                .toList();
        List<String> unnumbered = table.solution().getStations().stream()
                .filter(station -> station.getCdp() == null)
                .map(Station::getName)
                .toList();
        return codes.isEmpty() || unnumbered.isEmpty()
                ? Optional.empty()
                : Optional.of(Problems.warning(
                        "a station code has no name, which --stations with a reference frame or ns-codes.txt would give: "
                                + Text.some(codes, 4) + " may be among " + Text.some(unnumbered, 4)));
    }

    /** The search for outliers takes the shorter side of an undeclared step for blunders, and so hides the step. */
    private static Optional<Problem> runOfOutliers(Repeatabilities table, BaselineSeries series) {
        int first = 0;
        int run = 0;
        for (int i = 0; i < series.size() && run < SUSPICIOUS_RUN; i++) {
            if (series.status(i) == PointStatus.OUTLIER) {
                first = run == 0 ? i : first;
                run++;
            } else if (series.isUsed(i)) {
                run = 0;
            }
        }
        return run < SUSPICIOUS_RUN
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        table.fileOf(series, first),
                        series.lengths().line(first),
                        "outliers in a row may be a step that needs a break: " + SUSPICIOUS_RUN + " or more of "
                                + series.name() + " from " + Epochs.date(series.epochMjd(first))));
    }

    private static String place(Repeatabilities table, BaselineSeries series, int index) {
        return series.name() + " in " + table.sessionName(series.session(index));
    }
}
