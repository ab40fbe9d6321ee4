package org.blr.analysis.series;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.model.NameResolver;
import org.blr.model.Studies;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;

/** Decides which lengths of a solution the settings and exclusions leave. */
final class Screen {

    private final Settings settings;
    private final Map<String, BitSet> sessionsByName = new HashMap<>();
    private final BitSet everywhere = new BitSet();
    private final BitSet outsideDates = new BitSet();
    private final Set<String> whole = new HashSet<>();

    Screen(Solution solution, Study decisions) {
        settings = decisions.getSettings();

        for (int i = 0; i < solution.getSessions().size(); i++) {
            Session session = solution.getSessions().get(i);

            outsideDates.set(
                    i,
                    settings.getFromMjd() != null && session.getEpochMjd() < settings.getFromMjd()
                            || settings.getToMjd() != null && session.getEpochMjd() > settings.getToMjd());
        }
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

    boolean excludesWhole(String station1, String station2) {
        return whole.contains(station1)
                || whole.contains(station2)
                || whole.contains(Names.baseline(station1, station2));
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
        for (int i = 0; i < statuses.length; i++) {
            if (outsideDates.get(series.session(i))) {
                statuses[i] = PointStatus.OUTSIDE_DATES;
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
