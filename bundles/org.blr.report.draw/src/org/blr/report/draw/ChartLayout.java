package org.blr.report.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Panel;
import org.blr.report.draw.Lettering.Type;

/**
 * A chart, laid out in a given size. From the top: the title, the legend, each panel under its caption, the x axis and
 * the colour bar.
 */
public record ChartLayout(
        Chart chart, Box page, List<PlacedText> title, LegendLayout legend, List<PlotLayout> plots, TickLabels ticksX) {
    static final double MARGIN_PX = 4;
    static final double TICK_PX = 4;
    private static final double RIGHT_PX = 12;
    private static final double BETWEEN_PANELS_PX = 8;
    private static final double SMALLEST_PLOT_PX = 20;
    private static final int MOST_TITLE_LINES = 3;

    /** @param greyed the hidden layers that keep their entries in the legend */
    public static ChartLayout of(Chart chart, Box page, boolean titled, Set<String> greyed, Lettering lettering) {
        return new Planner(chart, Ranges.x(chart), page, lettering).plan(titled, greyed);
    }

    /** The height at which the panels get a shape that suits them, under a title and a legend of any length. */
    public static double suitingHeight(Chart chart, double width, Lettering lettering) {
        Box page = new Box(0, 0, width, 4 * width);
        ChartLayout tall = of(chart, page, true, Set.of(), lettering);
        double plotWidth = tall.plots.getFirst().box().width();
        double around = tall.plots.getFirst().box().top()
                + belowPlots(chart, tall.ticksX, lettering)
                + tall.plots.getLast().box().bottom()
                - tall.plots.getFirst().box().top()
                - tall.plots.stream().mapToDouble(plot -> plot.box().height()).sum();
        return around
                + chart.panels().stream()
                        .mapToDouble(panel -> suitingHeight(chart, panel, plotWidth, lettering))
                        .sum();
    }

    private static double suitingHeight(Chart chart, Panel panel, double width, Lettering lettering) {
        if (chart.isMap()) {
            return width * Math.clamp(MapFrame.of(chart).shape(), 0.45, 0.8);
        }
        if (panel.y().scale() == Axis.Scale.CATEGORIES) {
            return Math.clamp(
                    Ranges.span(Ranges.y(chart, panel)) * 1.15 * lettering.lineHeight(Type.SMALL),
                    0.15 * width,
                    1.2 * width);
        }
        double mostPx = chart.x().scale() == Axis.Scale.TIME ? 200 : 290;
        return chart.panels().size() > 1 ? Math.min(0.3 * width, 130) : Math.min(0.66 * width, mostPx);
    }

    private static double belowPlots(Chart chart, TickLabels ticksX, Lettering lettering) {
        double label = chart.x().label().isEmpty() ? 0 : lettering.lineHeight(Type.NORMAL);
        double colourBar = chart.colours().isPresent() ? MARGIN_PX + ColourBar.height(lettering) : 0;
        return TICK_PX + 1 + ticksX.depth() + label + colourBar + MARGIN_PX;
    }

    /** The panel at a pixel, or so near that a symbol on its edge is meant. */
    public Optional<PlotLayout> plotAt(double x, double y) {
        return plots.stream()
                .filter(plot -> plot.box().grown(TICK_PX).holds(x, y))
                .findFirst();
    }

    private record Heading(List<PlacedText> title, LegendLayout legend) {}

    /** The margins depend on the ticks, and the ticks on the room that the margins leave. */
    private record Planner(Chart chart, Interval x, Box page, Lettering lettering) {
        ChartLayout plan(boolean titled, Set<String> greyed) {
            List<Interval> ys =
                    chart.panels().stream().map(panel -> Ranges.y(chart, panel)).toList();
            List<LegendEntry> entries = LegendLayout.entries(chart, x, ys, greyed);
            Heading wide = heading(page.left() + MARGIN_PX, titled, entries);
            double plotsTop = wide.legend().bottom() + MARGIN_PX;

            double left = page.left() + 50;
            List<Projection> projections = List.of();
            for (int pass = 0; pass < 2; pass++) {
                TickLabels ticksX = TickLabels.below(chart.x(), x, width(left), lettering);
                double height = page.bottom() - belowPlots(chart, ticksX, lettering) - plotsTop;
                left = Math.max(
                        leftOfTicks(projections(new Box(left, plotsTop, width(left), height), ys)),
                        leftOfSlanted(ticksX));
                projections = projections(new Box(left, plotsTop, width(left), height), ys);
            }
            List<PlotLayout> plots = new ArrayList<>();
            for (Projection projection : projections) {
                plots.add(PlotLayout.of(chart, chart.panels().get(plots.size()), projection, lettering));
            }
            Projection last = projections.getLast();
            // The heading lines up with the plot, unless that costs a line.
            Heading indented = heading(Math.min(left, page.centreX()), titled, entries);
            Heading heading = indented.legend().bottom() == wide.legend().bottom() ? indented : wide;
            return new ChartLayout(
                    chart,
                    page,
                    heading.title(),
                    heading.legend(),
                    plots,
                    TickLabels.below(chart.x(), last.x(), last.box().width(), lettering));
        }

        private Heading heading(double left, boolean titled, List<LegendEntry> entries) {
            Box room = new Box(left, page.top() + MARGIN_PX, page.right() - MARGIN_PX - left, 0);
            List<PlacedText> title = titled ? title(room) : List.of();
            double top = title.isEmpty() ? room.top() : title.getLast().box().bottom() + 2;
            return new Heading(title, LegendLayout.of(entries, new Box(left, top, room.width(), 0), lettering));
        }

        private double width(double left) {
            return Math.max(SMALLEST_PLOT_PX, Math.floor(page.right() - RIGHT_PX - left));
        }

        private List<PlacedText> title(Box room) {
            List<String> lines = lettering.wrapped(chart.title(), Type.TITLE, room.width());
            double height = lettering.lineHeight(Type.TITLE);
            return IntStream.range(0, Math.min(MOST_TITLE_LINES, lines.size()))
                    .mapToObj(k -> new PlacedText(
                            k < MOST_TITLE_LINES - 1
                                    ? lines.get(k)
                                    : lettering.fitted(
                                            String.join(" ", lines.subList(k, lines.size())), Type.TITLE, room.width()),
                            new Box(room.left(), room.top() + k * height, room.width(), height)))
                    .toList();
        }

        private double leftOfTicks(List<Projection> projections) {
            double ticks = projections.stream()
                    .mapToDouble(one -> TickLabels.beside(
                                    one.axisY(), one.y(), one.box().height(), lettering)
                            .depth())
                    .max()
                    .orElseThrow();
            boolean labelled =
                    chart.panels().stream().anyMatch(panel -> !panel.y().label().isEmpty());
            return Math.ceil(page.left()
                    + MARGIN_PX
                    + (labelled ? lettering.lineHeight(Type.NORMAL) + 3 : 0)
                    + ticks
                    + TICK_PX
                    + 2);
        }

        /** The first of slanted names reaches out to the left. */
        private double leftOfSlanted(TickLabels ticksX) {
            return ticksX.degrees() == 45
                    ? Math.ceil(page.left() + ticksX.depth() - lettering.lineHeight(Type.SMALL) / 2)
                    : page.left();
        }

        private double above(int index, double width) {
            Caption caption = Caption.of(chart.panels().get(index).caption(), width, lettering);
            if (!caption.lines().isEmpty()) {
                return caption.height(lettering) + (index == 0 ? 1 : 6);
            }
            return index == 0 ? 0 : BETWEEN_PANELS_PX;
        }

        private List<Projection> projections(Box room, List<Interval> ys) {
            int count = ys.size();
            double height = Math.max(
                    SMALLEST_PLOT_PX,
                    Math.floor((room.height()
                                    - IntStream.range(0, count)
                                            .mapToDouble(k -> above(k, room.width()))
                                            .sum())
                            / count));
            List<Projection> projections = new ArrayList<>();
            double top = Math.floor(room.top());
            for (int k = 0; k < count; k++) {
                Box box = new Box(room.left(), top + above(k, room.width()), room.width(), height);
                Axis axisY = chart.panels().get(k).y();
                projections.add(
                        chart.isMap()
                                ? new MapFrame(x, ys.get(k)).fittedInto(box, chart.x(), axisY)
                                : new Projection(box, chart.x(), x, axisY, ys.get(k)));
                top = box.bottom();
            }
            return projections;
        }
    }
}
