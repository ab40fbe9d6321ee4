package org.blr.report.chart;

import java.util.List;
import java.util.Objects;

/**
 * Dots that are drawn alike.
 *
 * @since 1.1
 */
public final class Series {
    private final Mark mark;
    private final Ink ink;
    private final List<Dot> dots;
    private final String label;
    private final String layer;
    private final boolean leftOut;

    private Series(Mark mark, Ink ink, List<Dot> dots, String label, String layer, boolean leftOut) {
        this.mark = Objects.requireNonNull(mark, "mark");
        this.ink = Objects.requireNonNull(ink, "ink");
        this.dots = dots;
        this.label = Objects.requireNonNull(label, "label");
        this.layer = Objects.requireNonNull(layer, "layer");
        this.leftOut = leftOut;
    }

    /**
     * {@return a series that has no entry in the legend}
     *
     * @param mark how the dots are drawn
     * @param ink their colour; of cells and arcs, the colour of those without a value
     * @param dots in the order of a line; those whose coordinates are not finite are dropped
     */
    public static Series of(Mark mark, Ink ink, List<Dot> dots) {
        return new Series(mark, ink, dots.stream().filter(Dot::isFinite).toList(), "", "", false);
    }

    /**
     * {@return this series with an entry in the legend} Series with the same label and ink share one, such as a curve
     * and its band.
     *
     * @param text a few words; empty for no entry
     */
    public Series withLabel(String text) {
        return new Series(mark, ink, dots, text, layer, leftOut);
    }

    /**
     * {@return this series as a part of a layer} The user shows and hides a layer's series together, and {@link
     * Chart#withHidden} says which layers start hidden.
     *
     * @param name a word or two for the layer's toggle, which do not change with the data
     */
    public Series inLayer(String name) {
        return new Series(mark, ink, dots, label, name, leftOut);
    }

    /**
     * {@return this series as one that does not set the range of the axes} Its symbols that fall outside are drawn as
     * arrowheads at the edge, where they can still be selected.
     */
    public Series asLeftOut() {
        return new Series(mark, ink, dots, label, layer, true);
    }

    /** {@return how the dots are drawn} */
    public Mark mark() {
        return mark;
    }

    /** {@return the colour} */
    public Ink ink() {
        return ink;
    }

    /** {@return the dots, all with finite coordinates} */
    public List<Dot> dots() {
        return dots;
    }

    /** {@return the entry in the legend, which is empty if there is none} */
    public String label() {
        return label;
    }

    /** {@return the name of its layer, which is empty if it is in none} */
    public String layer() {
        return layer;
    }

    /** {@return whether the range of the axes ignores it} */
    public boolean isLeftOut() {
        return leftOut;
    }
}
