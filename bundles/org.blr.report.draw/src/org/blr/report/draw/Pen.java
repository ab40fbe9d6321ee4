package org.blr.report.draw;

import java.util.List;
import org.blr.report.chart.Mark;

/**
 * How a line is drawn.
 *
 * @param dashes the lengths of strokes and gaps in turn; none for a solid line
 */
public record Pen(Tint tint, double width, List<Integer> dashes) {
    public static Pen solid(Tint tint, double width) {
        return new Pen(tint, width, List.of());
    }

    public static Pen of(Mark mark, Tint tint, double width) {
        return new Pen(
                tint,
                width,
                switch (mark) {
                    case DASHED -> List.of(7, 4);
                    case DOTTED -> List.of(2, 3);
                    default -> List.of();
                });
    }
}
