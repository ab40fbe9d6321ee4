package org.blr.findings;

import java.util.Optional;

/**
 * The positions of one station in order of time, once each session is aligned with the others. Indices start at zero and
 * count every position, those left out included. A position whose session cannot be aligned has NaN for its offsets and
 * residuals. Not for clients to implement.
 *
 * @since 1.2
 */
public interface AlignedSeries {
    /** {@return the station's name} */
    String station();

    /** {@return how many positions there are} */
    int size();

    /**
     * {@return the name of the session that gave a position}
     *
     * @param index of the position
     */
    String session(int index);

    /**
     * {@return the epoch of a position, as a Modified Julian Date}
     *
     * @param index of the position
     */
    double epochMjd(int index);

    /**
     * {@return how far the aligned position lies from the station's median position, in mm}
     *
     * @param component east, north or up
     * @param index of the position
     */
    double offsetMm(LocalAxis component, int index);

    /**
     * {@return the offset less the fitted motion, in mm: less the mean or trend, the steps, and any annual terms}
     *
     * @param component east, north or up
     * @param index of the position
     */
    double residualMm(LocalAxis component, int index);

    /**
     * {@return the station's error in mm, scaled to this session by the formal errors}
     *
     * @param component east, north or up
     * @param index of the position
     */
    double sigmaMm(LocalAxis component, int index);

    /**
     * {@return why a position does not count, in words; empty if it does}
     *
     * @param index of the position
     */
    Optional<String> leftOut(int index);
}
