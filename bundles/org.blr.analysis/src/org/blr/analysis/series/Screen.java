package org.blr.analysis.series;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.model.NameResolver;
import org.blr.model.Studies;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.Exclusion;
import org.blr.model.study.GivenRepeatability;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.numerics.Median;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatability;

/** Decides which lengths of a solution the settings and exclusions leave. */
final class Screen {

    private final Settings settings;
    private final Map<String, BitSet> sessionsByName = new HashMap<>();
    private final BitSet everywhere = new BitSet();
    private final SessionChoice choice;
    private final Set<String> whole = new HashSet<>();

    Screen(Solution solution, Study decisions) {
        settings = decisions.getSettings();

        choice = new SessionChoice(solution, decisions);
        NameResolver names = new NameResolver(solution);
        decisions.getExclusions().forEach(exclusion -> add(exclusion, names));
    }

    private void add(Exclusion exclusion, NameResolver names) {
        if (exclusion.getBaseline() == null && exclusion.getStation() == null) {
            Optional.ofNullable(exclusion.getSession())
                    .ifPresent(session -> names.sessions(exclusion).forEach(everywhere::set));
            return;
        }
        Optional<String> own = exclusion.getBaseline() == null
                ? names.station(exclusion.getStation()).map(Station::getName)
                : names.baseline(exclusion.getBaseline());
        if (exclusion.getSession() == null) {
            own.ifPresent(whole::add);
        } else {
            own.ifPresent(name ->
                    names.sessions(exclusion).forEach(sessionsByName.computeIfAbsent(name, key -> new BitSet())::set));
        }
    }

    List<Problem> problems() {
        return choice.problems();
    }

    boolean keeps(GivenRepeatability given) {
        boolean excluded = given.getStation1() != null && excludesWhole(given.getStation1(), given.getStation2());
        return !excluded && !Repeatability.isTooLong(given.getLengthMm(), settings);
    }

    /** By its median, so that a baseline at the limit goes or stays as a whole. */
    private boolean isTooLong(LengthSeries series) {
        return settings.getMaxLengthKm() != null
                && series.size() > 0
                && Repeatability.isTooLong(
                        Median.of(IntStream.range(0, series.size())
                                .mapToDouble(series::lengthMm)
                                .toArray()),
                        settings);
    }

    private boolean excludesWhole(String station1, String station2) {
        return whole.contains(station1)
                || whole.contains(station2)
                || whole.contains(Names.baseline(station1, station2));
    }

    boolean excludes(String station, int session) {
        return whole.contains(station)
                || sessionsByName.getOrDefault(station, everywhere).get(session);
    }

    PointStatus[] statuses(Baseline baseline) {
        String station1 = baseline.getStation1().getName();
        String station2 = baseline.getStation2().getName();
        boolean excluded = !whole.isEmpty() && excludesWhole(station1, station2);
        BitSet sessions = everywhere;
        if (!sessionsByName.isEmpty()) {
            sessions = (BitSet) everywhere.clone();
            Stream.of(station1, station2, Studies.nameOf(baseline))
                    .map(sessionsByName::get)
                    .filter(Objects::nonNull)
                    .forEach(sessions::or);
        }
        LengthSeries series = baseline.getSeries();
        PointStatus[] statuses = new PointStatus[series.size()];
        boolean tooLong = isTooLong(series);
        for (int i = 0; i < statuses.length; i++) {
            PointStatus ofSession = choice.status(series.session(i));
            if (ofSession != PointStatus.USED) {
                statuses[i] = ofSession;
            } else if (tooLong) {
                statuses[i] = PointStatus.TOO_LONG;
            } else if (excluded || sessions.get(series.session(i))) {
                statuses[i] = PointStatus.EXCLUDED;
            } else {
                statuses[i] =
                        series.sigmaMm(i) > settings.getMaxSigmaMm() ? PointStatus.SIGMA_TOO_LARGE : PointStatus.USED;
            }
        }
        return statuses;
    }
}
