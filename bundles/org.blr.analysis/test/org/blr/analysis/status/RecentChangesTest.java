package org.blr.analysis.status;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.model.study.Session;
import org.blr.model.study.StudyFactory;
import org.blr.results.status.Attendance;
import org.blr.results.status.RecentChange;
import org.blr.results.status.StationSession;
import org.junit.jupiter.api.Test;

class RecentChangesTest {
    /** One a week. */
    private static List<StationSession> sessions(DoubleStream residualsMm) {
        double[] values = residualsMm.toArray();
        return IntStream.range(0, values.length)
                .mapToObj(week -> {
                    Session session = StudyFactory.eINSTANCE.createSession();
                    session.setEpochMjd(58000 + 7 * week);
                    return new StationSession(
                            "A", session, Attendance.NORMAL, false, Optional.empty(), values[week], Optional.empty());
                })
                .toList();
    }

    private static RecentChange change(List<StationSession> all, int before) {
        return RecentChanges.of(all.subList(0, before), all.subList(before, all.size()), StationSession::distanceMm)
                .orElseThrow();
    }

    @Test
    void withoutAPastTheLastQuarterIsRecent() {
        RecentChange change = change(sessions(IntStream.range(0, 52).mapToDouble(week -> week < 39 ? 5 : -20)), 0);
        assertEquals(new RecentChange(58000 + 7 * 39, 20, 13, 5, 39, true), change);
        assertTrue(change.hasRisen());
    }

    @Test
    void aPeriodIsSetAgainstTheTwoYearsBeforeIt() {
        RecentChange change = change(
                sessions(IntStream.range(0, 330).mapToDouble(week -> week < 150 ? 1 : week < 300 ? 20 : 5)), 300);
        assertEquals(new RecentChange(58000 + 7 * 300, 5, 30, 20, 104, true), change);
        assertFalse(change.hasRisen());
    }

    @Test
    void steadyNoiseIsSeldomAClearChange() {
        Random random = new Random(2);
        long clear = IntStream.range(0, 1000)
                .filter(trial -> change(
                                sessions(DoubleStream.generate(random::nextGaussian)
                                        .limit(60)),
                                0)
                        .isClear())
                .count();
        assertTrue(clear <= 3, clear + " of 1000");
    }

    @Test
    void fifteenSessionsAreTooFew() {
        assertEquals(
                Optional.empty(),
                RecentChanges.of(List.of(), sessions(new Random(3).doubles(15)), StationSession::distanceMm));
    }
}
