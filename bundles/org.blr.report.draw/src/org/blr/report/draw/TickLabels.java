package org.blr.report.draw;

import java.util.List;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;
import org.blr.report.draw.Lettering.Type;

/**
 * The ticks of one axis, as many as can be read.
 *
 * @param degrees how far the labels are turned
 * @param depth the room that they take across the axis
 */
public record TickLabels(List<Tick> ticks, Type type, double degrees, double depth) {
    private static final double STEP_ACROSS_PX = 52;
    private static final double STEP_UP_PX = 30;
    private static final double GAP_PX = 12;
    private static final double LONGEST_NAME_PX = 100;

    /** Lines of capitals and digits can be read this close, in shares of a line's height. */
    private static final double TIGHTEST = 0.72;

    /** For the y axis. */
    static TickLabels beside(Axis axis, Interval range, double lengthPx, Lettering lettering) {
        boolean named = axis.scale() == Axis.Scale.CATEGORIES;
        Type type = named ? Type.SMALL : Type.NORMAL;
        // A low panel still needs two ticks to be read.
        double steps = Math.max(lengthPx / STEP_UP_PX, Math.min(5, lengthPx / lettering.lineHeight(type)));
        List<Tick> ticks = named
                ? names(axis, range, TIGHTEST * lettering.lineHeight(type) * Ranges.span(range) / lengthPx, lettering)
                : values(axis, range, steps);
        return new TickLabels(ticks, type, 0, widest(ticks, type, lettering));
    }

    /** For the x axis. */
    static TickLabels below(Axis axis, Interval range, double lengthPx, Lettering lettering) {
        double unitPx = lengthPx / Ranges.span(Spacing.of(axis).places(range));
        if (axis.scale() == Axis.Scale.CATEGORIES) {
            return namesBelow(axis, range, unitPx, lettering);
        }
        double steps = lengthPx / STEP_ACROSS_PX;
        List<Tick> ticks = values(axis, range, steps);
        while (steps > 1 && collide(ticks, Spacing.of(axis), unitPx, lettering)) {
            steps *= 0.8;
            ticks = values(axis, range, steps);
        }
        return new TickLabels(ticks, Type.NORMAL, 0, lettering.lineHeight(Type.NORMAL));
    }

    /** Level if they fit, else slanted, else upright. Of far too many, a level few stand for all. */
    private static TickLabels namesBelow(Axis axis, Interval range, double unitPx, Lettering lettering) {
        List<Tick> all = names(axis, range, 1, lettering);
        double widest = widest(all, Type.SMALL, lettering);
        double height = lettering.lineHeight(Type.SMALL);
        if (widest + GAP_PX / 2 <= unitPx) {
            return new TickLabels(all, Type.SMALL, 0, height);
        }
        if (unitPx >= 1.2 * height) {
            return new TickLabels(all, Type.SMALL, 45, Math.sqrt(0.5) * (widest + height));
        }
        if (unitPx >= TIGHTEST * height) {
            return new TickLabels(all, Type.SMALL, 90, widest);
        }
        return new TickLabels(names(axis, range, (widest + 2 * GAP_PX) / unitPx, lettering), Type.SMALL, 0, height);
    }

    private static List<Tick> values(Axis axis, Interval range, double mostSteps) {
        return axis.scale() == Axis.Scale.TIME
                ? DateTicks.of(range, mostSteps)
                : NumberTicks.of(axis.scale(), range, mostSteps);
    }

    private static List<Tick> names(Axis axis, Interval range, double leastStride, Lettering lettering) {
        int stride = Math.max(1, (int) Math.ceil(leastStride));
        return IntStream.range(0, axis.categories().size())
                .filter(index -> index % stride == 0 && range.holds(index))
                .mapToObj(index ->
                        new Tick(index, lettering.fitted(axis.categories().get(index), Type.SMALL, LONGEST_NAME_PX)))
                .toList();
    }

    private static double widest(List<Tick> ticks, Type type, Lettering lettering) {
        return ticks.stream()
                .mapToDouble(tick -> lettering.width(tick.label(), type))
                .max()
                .orElse(0);
    }

    private static boolean collide(List<Tick> ticks, Spacing spacing, double unitPx, Lettering lettering) {
        return IntStream.range(1, ticks.size()).anyMatch(i -> {
            double apartPx = (spacing.place(ticks.get(i).value())
                            - spacing.place(ticks.get(i - 1).value()))
                    * unitPx;
            double widths = lettering.width(ticks.get(i).label(), Type.NORMAL)
                    + lettering.width(ticks.get(i - 1).label(), Type.NORMAL);
            return apartPx < widths / 2 + GAP_PX;
        });
    }
}
