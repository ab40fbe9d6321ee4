package org.blr.report.draw;

import java.util.ArrayList;
import java.util.List;
import org.blr.report.draw.Lettering.Type;

/** The words above a panel. They hold results, so they get smaller and then take more lines, and are never cut. */
record Caption(List<String> lines, Type type) {
    static Caption of(String text, double width, Lettering lettering) {
        String typeset = text.replaceAll("(?<= )-(?=\\d)", "−");
        if (lettering.width(typeset, Type.NORMAL) <= width) {
            return new Caption(typeset.isEmpty() ? List.of() : List.of(typeset), Type.NORMAL);
        }
        // A line ends after a comma if it can, so that a value stays with its error and its unit.
        List<String> lines = new ArrayList<>();
        for (String clause : typeset.split("(?<=,) ")) {
            if (!lines.isEmpty() && lettering.width(lines.getLast() + " " + clause, Type.SMALL) <= width) {
                lines.add(lines.removeLast() + " " + clause);
            } else {
                lines.addAll(lettering.wrapped(clause, Type.SMALL, width));
            }
        }
        return new Caption(lines, Type.SMALL);
    }

    double height(Lettering lettering) {
        return lines.size() * Math.ceil(lettering.lineHeight(type));
    }

    void paintAbove(Box plot, Surface surface, Tint tint) {
        double top = plot.top() - height(surface) - 1;
        for (String line : lines) {
            surface.text(line, type, plot.left(), top, tint);
            top += Math.ceil(surface.lineHeight(type));
        }
    }
}
