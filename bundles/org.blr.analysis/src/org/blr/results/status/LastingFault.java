package org.blr.results.status;

import org.blr.results.StationFault;

/**
 * A fault that the watch has told of, and that the station's offsets bear out.
 *
 * @param size of a move, the step in its median offset in mm; of noise, the watch's ratio
 * @param quietLately whether its last sessions no longer show it, though the watch has not yet seen it end
 */
public record LastingFault(StationFault told, double size, boolean quietLately) {
    /** How many sessions are the last. */
    public static final int LATE_SESSIONS = 8;

    public boolean lasts() {
        return told.lasts() && !quietLately;
    }
}
