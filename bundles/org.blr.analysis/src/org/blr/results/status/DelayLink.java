package org.blr.results.status;

/**
 * Whether a station's large offsets in height come with a high delay WRMS.
 *
 * @param high how many sessions have a delay WRMS above the limit
 * @param highAndOff how many of those are off in height by more than the limit
 * @param pValue at most this share of all shufflings of the delays would show as strong a link
 * @param shown whether that share is small enough to say so
 */
public record DelayLink(
        double limitPs,
        double limitMm,
        int high,
        int highAndOff,
        int others,
        int othersOff,
        double pValue,
        boolean shown) {}
