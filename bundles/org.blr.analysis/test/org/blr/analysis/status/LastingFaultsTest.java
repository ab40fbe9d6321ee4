package org.blr.analysis.status;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Session;
import org.blr.model.study.StudyFactory;
import org.blr.results.StationFault;
import org.blr.results.series.Measured;
import org.blr.results.status.Attendance;
import org.blr.results.status.LastingFault;
import org.blr.results.status.StationSession;
import org.junit.jupiter.api.Test;

/** The watch tells of a fault in height from week 60 of 80, and the offsets are made up. */
class LastingFaultsTest {
    private static Optional<LastingFault> held(StationFault.Kind kind, double size, IntToDoubleFunction heightMm) {
        List<StationSession> sessions = IntStream.range(0, 80)
                .mapToObj(week -> {
                    Session session = StudyFactory.eINSTANCE.createSession();
                    session.setEpochMjd(58000 + 7 * week);
                    List<Measured> offsetMm = Collections.nCopies(
                            3, new Measured(heightMm.applyAsDouble(week) + (week % 2 == 0 ? 5 : -5), 5));
                    return new StationSession(
                            "A",
                            session,
                            Attendance.NORMAL,
                            false,
                            Optional.of(offsetMm),
                            Double.NaN,
                            Optional.empty());
                })
                .toList();
        return LastingFaults.confirmed(
                new StationFault(
                        "A",
                        kind,
                        sessions.get(60).session(),
                        sessions.get(64).session(),
                        Optional.empty(),
                        LocalAxis.UP,
                        size,
                        List.of(),
                        Double.NaN),
                sessions);
    }

    @Test
    void aMoveHasTheSizeThatTheOffsetsShow() {
        LastingFault fault =
                held(StationFault.Kind.MOVED, -40, week -> week < 60 ? 0 : -30).orElseThrow();
        assertEquals(-30, fault.size());
        assertTrue(fault.lasts());
    }

    @Test
    void aMoveThatTheOffsetsDoNotShowIsNotClaimed() {
        assertEquals(Optional.empty(), held(StationFault.Kind.MOVED, 40, week -> week < 60 ? 0 : 9));
        assertEquals(Optional.empty(), held(StationFault.Kind.MOVED, 40, week -> week < 60 ? 0 : -40));
    }

    @Test
    void aFaultThatTheLastSessionsLackNoLongerLasts() {
        assertTrue(held(StationFault.Kind.MOVED, 40, week -> week >= 60 && week < 73 ? 40 : 0)
                .orElseThrow()
                .quietLately());
        assertTrue(held(StationFault.Kind.NOISY, 4, week -> week >= 60 && week < 70 ? 60 * Math.sin(week) : 0)
                .orElseThrow()
                .quietLately());
        assertTrue(held(StationFault.Kind.NOISY, 4, week -> week >= 60 ? 60 * Math.sin(week) : 0)
                .orElseThrow()
                .lasts());
    }
}
