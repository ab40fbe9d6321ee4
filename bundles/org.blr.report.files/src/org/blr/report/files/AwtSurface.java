package org.blr.report.files;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.blr.base.support.Names;
import org.blr.report.draw.Box;
import org.blr.report.draw.Pen;
import org.blr.report.draw.Surface;
import org.blr.report.draw.Tint;

/** Paints through Java 2D, which Batik turns into SVG and PDFBox into PDF. */
final class AwtSurface implements Surface {
    /** Print takes finer rules than a screen can show. */
    private static final double RULE_SHARE = 0.65;

    /** Where the baseline lies, in shares of a line's height from its top. */
    private static final double BASELINE = 0.78;

    private final Graphics2D graphics;
    private final FigureFont font;

    AwtSurface(Graphics2D graphics, FigureFont font) {
        this.graphics = graphics;
        this.font = font;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public double width(String text, Type type) {
        return font.width(text, type);
    }

    @Override
    public double lineHeight(Type type) {
        return font.lineHeight(type);
    }

    @Override
    public void stroke(double[] line, Pen pen) {
        draw(path(line), pen);
    }

    @Override
    public void rule(double x1, double y1, double x2, double y2, Pen pen) {
        stroke(new double[] {x1, y1, x2, y2}, new Pen(pen.tint(), RULE_SHARE * pen.width(), pen.dashes()));
    }

    @Override
    public void fill(double[] polygon, Tint tint) {
        fill(path(polygon), tint);
    }

    @Override
    public void fill(Box box, Tint tint) {
        fill(rectangle(box), tint);
    }

    @Override
    public void disc(double x, double y, double radius, Tint tint) {
        fill(circle(x, y, radius), tint);
    }

    @Override
    public void ring(double x, double y, double radius, Pen pen) {
        draw(circle(x, y, radius), pen);
    }

    @Override
    public void text(String text, Type type, double left, double top, Tint tint) {
        String printable = Names.printable(text);
        use(tint);
        graphics.setFont(font.of(printable, type));
        graphics.drawString(printable, (float) left, (float) (top + BASELINE * lineHeight(type)));
    }

    @Override
    public void turnedText(String text, Type type, double left, double top, double degrees, Tint tint) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(left, top);
        graphics.rotate(-Math.toRadians(degrees));
        text(text, type, 0, 0, tint);
        graphics.setTransform(before);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        graphics.setClip(rectangle(box));
        painting.run();
        graphics.setClip(null);
    }

    private void use(Tint tint) {
        graphics.setColor(new Color(tint.alpha() << 24 | tint.rgb(), true));
    }

    private void fill(Shape shape, Tint tint) {
        use(tint);
        graphics.fill(shape);
    }

    private void draw(Shape shape, Pen pen) {
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i);
        }
        use(pen.tint());
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        graphics.draw(shape);
    }

    private static Shape rectangle(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }

    private static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Shape path(double[] corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        return path;
    }
}
