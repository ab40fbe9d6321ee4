package org.blr.report.draw;

import java.util.List;
import java.util.Optional;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Series;
import org.blr.report.draw.Lettering.Type;

/** One entry of a legend: a sample, and what it means. */
public sealed interface LegendEntry {
    double SAMPLE_PX = 20;

    String label();

    double sampleWidth(Lettering lettering);

    /** Zero if a line of text has room for it. */
    default double sampleHeight() {
        return 0;
    }

    void paintSample(Surface surface, Palette palette, double left, double middle);

    /**
     * The series that share a label and an ink, such as a curve and its band.
     *
     * @param shown false for one that the user has hidden, and may want back
     * @param scale present for the one entry that carries the key to sizes
     */
    record OfSeries(List<Series> series, boolean shown, Optional<SymbolSizes> scale) implements LegendEntry {
        @Override
        public String label() {
            return series.getFirst().label();
        }

        /** Round values for a key to the sizes of symbols; none if all are alike. */
        private List<Double> sizes() {
            return scale.map(SymbolSizes::key).orElse(List.of());
        }

        private double radius(double size) {
            return scale.orElseThrow().radius(size);
        }

        private double keyWidth(double size, Lettering lettering) {
            return 2 * radius(size) + lettering.width(AxisText.plain(size), Type.SMALL) + 7;
        }

        @Override
        public double sampleHeight() {
            return sizes().isEmpty() ? 0 : 2 * SymbolSizes.LARGEST_RADIUS_PX;
        }

        @Override
        public double sampleWidth(Lettering lettering) {
            if (!sizes().isEmpty()) {
                return sizes().stream()
                        .mapToDouble(size -> keyWidth(size, lettering))
                        .sum();
            }
            return series.stream().allMatch(one -> one.mark().isSymbol()) ? SAMPLE_PX / 2 : SAMPLE_PX;
        }

        @Override
        public void paintSample(Surface surface, Palette palette, double left, double middle) {
            Tint tint = palette.of(series.getFirst().ink()).faded(shown ? 1 : 0.25);
            List<Double> sizes = sizes();
            double at = left;
            for (double size : sizes) {
                Symbols.paint(
                        surface,
                        series.getFirst().mark(),
                        at + radius(size),
                        middle,
                        radius(size),
                        tint.faded(PlotPainter.SIZED_OPACITY));
                surface.text(
                        AxisText.plain(size),
                        Type.SMALL,
                        at + 2 * radius(size) + 2,
                        middle - surface.lineHeight(Type.SMALL) / 2,
                        palette.muted());
                at += keyWidth(size, surface);
            }
            if (sizes.isEmpty()) {
                Box box = new Box(left, middle - 5, sampleWidth(surface), 10);
                series.stream().map(Series::mark).distinct().forEach(mark -> paintMark(surface, mark, box, tint));
            }
        }

        private static void paintMark(Surface surface, Mark mark, Box box, Tint tint) {
            if (mark.isSymbol()) {
                Symbols.paint(surface, mark, box.centreX(), box.centreY(), 3.5, tint);
            } else if (mark == Mark.BAND || mark == Mark.CELL) {
                surface.fill(box, tint.faded(mark == Mark.BAND ? PlotPainter.BAND_OPACITY : 1));
            } else {
                surface.stroke(
                        new double[] {box.left(), box.centreY(), box.right(), box.centreY()},
                        Pen.of(mark, tint, PlotPainter.LINE_PX));
            }
        }
    }

    /** The arrowheads at the edge of a plot. */
    record OfPinned(Ink ink) implements LegendEntry {
        @Override
        public String label() {
            return "Off the scale";
        }

        @Override
        public double sampleWidth(Lettering lettering) {
            return SAMPLE_PX / 2;
        }

        @Override
        public void paintSample(Surface surface, Palette palette, double left, double middle) {
            Symbols.paintArrowhead(surface, left + SAMPLE_PX / 4, middle + 1, 0, -4, palette.of(ink));
        }
    }

    record OfMarkers(Marker.Kind kind) implements LegendEntry {
        @Override
        public String label() {
            return switch (kind) {
                case BREAK -> "Break";
                case CATALOGUED_BREAK -> "Catalogued break";
                case SUGGESTED_BREAK -> "Suggested break";
                case NOTE -> "";
            };
        }

        @Override
        public double sampleWidth(Lettering lettering) {
            return SAMPLE_PX / 2;
        }

        @Override
        public void paintSample(Surface surface, Palette palette, double left, double middle) {
            MarkerPainter.paintLine(surface, palette, kind, left + SAMPLE_PX / 4, middle - 6, middle + 7);
        }
    }
}
