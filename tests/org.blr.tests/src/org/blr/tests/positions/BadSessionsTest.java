package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.positions.PositionErrors;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Campaign;
import org.junit.jupiter.api.Test;

/** With --outliers, a station that is off in one session goes with all its lengths of that session, and no other does. */
class BadSessionsTest {
    private static final Study OUTLIERS = Simulated.with(settings -> settings.setOutlierFactor(5));

    private static Solution withBlunders(Campaign campaign, LocalAxis axis, Map<String, Double> sizesMm) {
        return Simulated.solution(
                campaign,
                (session, station) ->
                        Simulated.moved(station, axis, sizesMm.getOrDefault(station.name() + "@" + session, 0.0)));
    }

    /** As STATION@SESSION, where all the station's lengths of the session are outliers; and how many outliers there are. */
    private record Dropped(Set<String> whole, int lengths) {
        static Dropped in(Repeatabilities table) {
            Set<String> whole = new TreeSet<>();
            Set<String> kept = new HashSet<>();
            int lengths = 0;
            for (BaselineSeries series : table.series()) {
                for (int i = 0; i < series.size(); i++) {
                    boolean outlier = series.status(i) == PointStatus.OUTLIER;
                    Collections.addAll(
                            outlier ? whole : kept,
                            series.station1() + "@" + series.session(i),
                            series.station2() + "@" + series.session(i));
                    lengths += outlier ? 1 : 0;
                }
            }
            whole.removeAll(kept);
            return new Dropped(whole, lengths);
        }
    }

    @Test
    void aVerticalBlunderTakesItsShortBaselinesAlong() {
        Solution solution = withBlunders(Simulated.campaign(15, 1, 0, 1), LocalAxis.UP, Map.of("WETTZELL@4", 60.0));
        assertEquals(new Dropped(Set.of("WETTZELL@4"), 13), Dropped.in(Simulated.table(solution, OUTLIERS)));
        PositionErrors wettzell =
                Simulated.positions(solution, OUTLIERS).errorsOf("WETTZELL").orElseThrow();
        assertEquals(14, wettzell.sessions());
        assertTrue(wettzell.sigma(LocalAxis.UP).interval().holds(6));
    }

    @Test
    void blundersOfAnySizeAreFoundTogetherAndBlameNoOtherStation() {
        Map<String, Double> sizesMm =
                Map.of("KOKEE@0", 10_000.0, "KOKEE@9", -80.0, "MATERA@0", 60.0, "HOBART26@19", 700.0);
        for (LocalAxis axis : LocalAxis.values()) {
            Solution solution = withBlunders(Simulated.campaign(20, 10, 0, 2), axis, sizesMm);
            assertEquals(
                    new Dropped(sizesMm.keySet(), 4 * 13 - 1),
                    Dropped.in(Simulated.table(solution, OUTLIERS)),
                    axis.label());
        }
    }

    @Test
    void aCleanCampaignWithAPoorStationLosesNoStation() {
        for (int seed = 0; seed < 5; seed++) {
            Campaign campaign =
                    Simulated.campaign(30, 7, 0.2, seed).with("KOKEE", station -> station.withErrors(10, 30));
            assertEquals(
                    Set.of(),
                    Dropped.in(Simulated.table(campaign.toSolution("simulated"), OUTLIERS))
                            .whole());
        }
    }

    @Test
    void lengthsAloneGiveAStationAwayWhereMostOfThemAreOutliers() {
        Campaign off = Simulated.offOnce(Simulated.campaign(30, 1, 0, 3), "WETTZELL", 4, 0, 0, 150);
        assertEquals(
                new Dropped(Set.of("WETTZELL@4"), 13),
                Dropped.in(Simulated.table(Simulated.lengthsAlone(off), OUTLIERS)));
    }

    @Test
    void withoutTheFlagNothingIsDropped() {
        Solution solution = withBlunders(Simulated.campaign(15, 1, 0, 1), LocalAxis.UP, Map.of("WETTZELL@4", 6000.0));
        assertEquals(0, Dropped.in(Simulated.table(solution, Studies.empty())).lengths());
    }
}
