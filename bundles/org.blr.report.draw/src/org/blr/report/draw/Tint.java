package org.blr.report.draw;

/**
 * A colour as it is painted.
 *
 * @param opacity from 0 to 1
 */
public record Tint(int rgb, double opacity) {
    public static Tint of(int rgb) {
        return new Tint(rgb, 1);
    }

    public Tint faded(double share) {
        return new Tint(rgb, opacity * share);
    }

    public int alpha() {
        return (int) Math.round(255 * opacity);
    }
}
