package org.blr.ui.charts;

import java.util.Optional;
import java.util.function.Consumer;
import org.blr.base.support.Names;
import org.blr.report.draw.Box;
import org.blr.report.draw.Pen;
import org.blr.report.draw.Surface;
import org.blr.report.draw.Tint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/** Paints the part of a chart that one control covers. */
final class SwtSurface implements Surface, AutoCloseable {
    private final GC gc;
    private final ScreenFonts fonts;
    private final Point origin;
    private Optional<Pen> pen = Optional.empty();

    /** @param origin where the control lies in the chart */
    SwtSurface(GC gc, ScreenFonts fonts, Point origin) {
        this.gc = gc;
        this.fonts = fonts;
        this.origin = origin;
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_BEVEL);
    }

    /** Leaves the context as SWTChart expects it. */
    @Override
    public void close() {
        gc.setAlpha(255);
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
    }

    static Color colour(Tint tint) {
        return new Color(tint.rgb() >> 16, tint.rgb() >> 8 & 0xFF, tint.rgb() & 0xFF);
    }

    @Override
    public double width(String text, Type type) {
        return fonts.width(text, type);
    }

    @Override
    public double lineHeight(Type type) {
        return fonts.lineHeight(type);
    }

    @Override
    public void stroke(double[] line, Pen with) {
        use(with);
        paint(path -> trace(path, line), gc::drawPath);
    }

    @Override
    public void rule(double x1, double y1, double x2, double y2, Pen with) {
        use(with);
        gc.drawLine(
                (int) Math.floor(x1) - origin.x,
                (int) Math.floor(y1) - origin.y,
                (int) Math.floor(x2) - origin.x,
                (int) Math.floor(y2) - origin.y);
    }

    @Override
    public void fill(double[] polygon, Tint tint) {
        useToFill(tint);
        paint(path -> trace(path, polygon), gc::fillPath);
    }

    @Override
    public void fill(Box box, Tint tint) {
        useToFill(tint);
        gc.fillRectangle(rounded(box));
    }

    @Override
    public void disc(double x, double y, double radius, Tint tint) {
        useToFill(tint);
        paint(path -> circle(path, x, y, radius), gc::fillPath);
    }

    @Override
    public void ring(double x, double y, double radius, Pen with) {
        use(with);
        paint(path -> circle(path, x, y, radius), gc::drawPath);
    }

    @Override
    public void text(String text, Type type, double left, double top, Tint tint) {
        write(text, type, (int) Math.round(left) - origin.x, (int) Math.round(top) - origin.y, tint);
    }

    @Override
    public void turnedText(String text, Type type, double left, double top, double degrees, Tint tint) {
        Transform turn = new Transform(gc.getDevice());
        turn.translate(Math.round(left) - origin.x, Math.round(top) - origin.y);
        turn.rotate((float) -degrees);
        gc.setTransform(turn);
        write(text, type, 0, 0, tint);
        gc.setTransform(null);
        turn.dispose();
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        Rectangle before = gc.getClipping();
        gc.setClipping(rounded(box).intersection(before));
        painting.run();
        gc.setClipping(before);
    }

    private void write(String text, Type type, int x, int y, Tint tint) {
        gc.setFont(fonts.of(type));
        gc.setForeground(colour(tint));
        gc.setAlpha(tint.alpha());
        gc.drawString(Names.printable(text), x, y, true);
        pen = Optional.empty();
    }

    private void use(Pen next) {
        if (pen.filter(next::equals).isEmpty()) {
            gc.setForeground(colour(next.tint()));
            gc.setAlpha(next.tint().alpha());
            LineAttributes line = new LineAttributes((float) next.width(), SWT.CAP_FLAT, SWT.JOIN_BEVEL);
            gc.setLineAttributes(line);
            if (!next.dashes().isEmpty()) {
                gc.setLineDash(
                        next.dashes().stream().mapToInt(Integer::intValue).toArray());
            }
            pen = Optional.of(next);
        }
    }

    private void useToFill(Tint tint) {
        gc.setBackground(colour(tint));
        gc.setAlpha(tint.alpha());
        pen = Optional.empty();
    }

    private Rectangle rounded(Box box) {
        int left = (int) Math.round(box.left());
        int top = (int) Math.round(box.top());
        return new Rectangle(
                left - origin.x,
                top - origin.y,
                (int) Math.round(box.right()) - left,
                (int) Math.round(box.bottom()) - top);
    }

    private void paint(Consumer<Path> shape, Consumer<Path> painter) {
        Path path = new Path(gc.getDevice());
        shape.accept(path);
        painter.accept(path);
        path.dispose();
    }

    private void trace(Path path, double[] corners) {
        path.moveTo((float) corners[0] - origin.x, (float) corners[1] - origin.y);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo((float) corners[i] - origin.x, (float) corners[i + 1] - origin.y);
        }
    }

    private void circle(Path path, double x, double y, double radius) {
        path.addArc(
                (float) (x - radius) - origin.x,
                (float) (y - radius) - origin.y,
                (float) (2 * radius),
                (float) (2 * radius),
                0,
                360);
    }
}
