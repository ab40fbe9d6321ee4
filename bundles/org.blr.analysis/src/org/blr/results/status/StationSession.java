package org.blr.results.status;

import java.util.List;
import java.util.Optional;
import org.blr.findings.LocalAxis;
import org.blr.model.rows.StationStatistics;
import org.blr.model.study.Session;
import org.blr.results.series.Measured;

/**
 * One station in one session that was analysed.
 *
 * @param poorData also where the attendance is worse than that
 * @param offsetMm east, north and up, from where its own motion and the other stations put it
 * @param lengthResidualMm the median residual of its lengths, for a station that has no offset in any session; else NaN
 */
public record StationSession(
        String station,
        Session session,
        Attendance attendance,
        boolean poorData,
        Optional<List<Measured>> offsetMm,
        double lengthResidualMm,
        Optional<StationStatistics> statistics) {

    public double epochMjd() {
        return session.getEpochMjd();
    }

    public Measured along(LocalAxis axis) {
        return offsetMm.map(mm -> mm.get(axis.ordinal())).orElse(Measured.NONE);
    }

    public double horizontalMm() {
        return Math.hypot(along(LocalAxis.EAST).value(), along(LocalAxis.NORTH).value());
    }

    /** The size of its offset, or else of its lengths' residual. NaN with neither. */
    public double distanceMm() {
        return offsetMm.isPresent()
                ? Math.hypot(horizontalMm(), along(LocalAxis.UP).value())
                : Math.abs(lengthResidualMm);
    }

    /** NaN without statistics. */
    public double delayWrmsPs() {
        return statistics.map(StationStatistics::delayWrmsPs).orElse(Double.NaN);
    }

    /** The share of its recoverable observations that were used. NaN if that is not known. */
    public double usedShare() {
        return statistics
                .filter(known -> known.recoverable() > 0)
                .map(known -> (double) known.observations() / known.recoverable())
                .orElse(Double.NaN);
    }

    /** Whether its offset tells of the station: it has not failed and is not excluded, and the session as a whole is sound. */
    public boolean speaksForStation() {
        return attendance != Attendance.EXCLUDED
                && attendance != Attendance.FAILED
                && attendance != Attendance.UNUSUAL_SESSION;
    }
}
