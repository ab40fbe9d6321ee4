package org.blr.results;

import java.util.List;
import java.util.Optional;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Session;

/**
 * A lasting fault that the watch on a station has found. Those of one station do not overlap in time.
 *
 * @param onset the first session of the fault, to within a few
 * @param alarm the session in which the watch became sure
 * @param end the session from which the station was back, or in which a later fault took this one's place
 * @param axis the direction in which it moved, or in which it is noisiest
 * @param size from the onset to the alarm: how far it moved in mm, or its noise over its earlier noise
 * @param rivals other stations whose move would look the same
 * @param scalePpb NaN, unless the station has not moved and the scale of the sessions has changed by this
 */
public record StationFault(
        String station,
        Kind kind,
        Session onset,
        Session alarm,
        Optional<Session> end,
        LocalAxis axis,
        double size,
        List<String> rivals,
        double scalePpb) {
    public enum Kind {
        MOVED,
        NOISY
    }

    /** Whether it still holds in the station's last session. */
    public boolean lasts() {
        return end.isEmpty();
    }

    public StationFault endingIn(Session session) {
        return new StationFault(station, kind, onset, alarm, Optional.of(session), axis, size, rivals, scalePpb);
    }

    public StationFault blaming(List<String> others, double ppb) {
        return new StationFault(station, kind, onset, alarm, end, axis, size, others, ppb);
    }

    public boolean isOfScale() {
        return !Double.isNaN(scalePpb);
    }
}
