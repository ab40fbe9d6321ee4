package org.blr.report.files;

import static org.blr.report.files.HtmlPage.escaped;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.blr.base.support.Text;
import org.blr.report.draw.Box;
import org.blr.report.draw.Pen;
import org.blr.report.draw.Tint;

/** A figure as SVG, whose text stays text. */
final class SvgFigure extends ShapeSurface {
    private final StringBuilder svg = new StringBuilder();
    private final Figure figure;
    private final String idPrefix;
    private int clips;

    /** @param idPrefix keeps the ids of several figures in one page apart */
    SvgFigure(Figure figure, String idPrefix) {
        this.figure = figure;
        this.idPrefix = idPrefix;
        figure.paint(this);
    }

    /** As a file of its own. */
    String whole() {
        FigureSize size = figure.size();
        return from(
                0, " width=\"" + Text.plain(size.widthMm()) + "mm\" height=\"" + Text.plain(size.heightMm()) + "mm\"");
    }

    /** For a page, whose caption has the title. */
    String withoutTitle() {
        return from(
                figure.layout().title().stream()
                        .mapToDouble(line -> line.box().bottom())
                        .max()
                        .orElse(0),
                "");
    }

    private String from(double top, String size) {
        Box page = figure.layout().page();
        return "<svg xmlns=\"http://www.w3.org/2000/svg\"" + size + " viewBox=\"0 " + rounded(top) + " "
                + rounded(page.width()) + " " + rounded(page.height() - top) + "\" role=\"img\" aria-label=\""
                + escaped(figure.title()) + "\" font-family=\"Liberation Sans, Arial, Helvetica, sans-serif\""
                + " stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\">\n" + svg + "</svg>\n";
    }

    @Override
    void fill(Shape shape, Tint tint) {
        open(shape);
        paint("fill", tint).append("/>\n");
    }

    @Override
    void draw(Shape shape, Pen pen) {
        open(shape).append(" fill=\"none\"");
        attribute("stroke-width", pen.width());
        if (!pen.dashes().isEmpty()) {
            svg.append(pen.dashes().stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
        }
        paint("stroke", pen.tint()).append("/>\n");
    }

    /** It is held to the width that it was laid out with, since a viewer may have only a wider font. */
    @Override
    void write(String text, Type type, double x, double y, double degrees, Tint tint) {
        svg.append("<text");
        attribute("x", x);
        attribute("y", y);
        if (degrees != 0) {
            svg.append(" transform=\"rotate(" + -degrees + " " + rounded(x) + " " + rounded(y) + ")\"");
        }
        attribute("font-size", FigureFont.sizePx(type));
        attribute("textLength", width(text, type)).append(" lengthAdjust=\"spacingAndGlyphs\"");
        paint("fill", tint).append('>').append(escaped(text)).append("</text>\n");
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        String id = idPrefix + "clip" + clips++;
        svg.append("<clipPath id=\"" + id + "\">");
        open(rectangle(box)).append("/></clipPath><g clip-path=\"url(#" + id + ")\">\n");
        painting.run();
        svg.append("</g>\n");
    }

    private StringBuilder open(Shape shape) {
        if (shape instanceof Ellipse2D circle) {
            svg.append("<circle");
            attribute("cx", circle.getCenterX());
            attribute("cy", circle.getCenterY());
            return attribute("r", circle.getWidth() / 2);
        }
        svg.append("<path d=\"");
        trace(shape, (kind, corners, count) -> append(svg.append("MLQCZ".charAt(kind)), corners, count));
        return svg.append('"');
    }

    private StringBuilder paint(String kind, Tint tint) {
        svg.append(' ')
                .append(kind)
                .append("=\"#")
                .append(HexFormat.of().toHexDigits(tint.rgb(), 6))
                .append('"');
        return tint.opacity() < 1 ? attribute(kind + "-opacity", tint.opacity()) : svg;
    }

    private StringBuilder attribute(String name, double value) {
        return svg.append(' ').append(name).append("=\"").append(rounded(value)).append('"');
    }
}
