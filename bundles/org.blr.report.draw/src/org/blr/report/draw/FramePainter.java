package org.blr.report.draw;

import org.blr.report.draw.Lettering.Type;

/** Paints what surrounds the plots: title, legend, captions, axes and colour bar. */
public final class FramePainter {
    private static final double TICK_PX = ChartLayout.TICK_PX;

    private final Surface surface;
    private final Palette palette;
    private final ChartLayout layout;
    private final Pen pen;

    public FramePainter(Surface surface, Palette palette, ChartLayout layout) {
        this.surface = surface;
        this.palette = palette;
        this.layout = layout;
        pen = Pen.solid(palette.muted(), 1);
    }

    public void paint() {
        layout.title()
                .forEach(line -> surface.text(
                        line.text(), Type.TITLE, line.box().left(), line.box().top(), palette.text()));
        layout.legend().paint(surface, palette);
        layout.plots().forEach(this::paintAround);
        Projection last = layout.plots().getLast().projection();
        double top = last.box().bottom() + TICK_PX + 1;
        paintTickLabelsX(last, top);
        top += layout.ticksX().depth();
        String label = surface.fitted(
                layout.chart().x().label(), Type.NORMAL, last.box().width());
        if (!layout.chart().x().label().isEmpty()) {
            surface.text(
                    label,
                    Type.NORMAL,
                    last.box().centreX() - surface.width(label, Type.NORMAL) / 2,
                    top,
                    palette.text());
            top += surface.lineHeight(Type.NORMAL);
        }
        Box below = new Box(
                layout.page().left(), top + ChartLayout.MARGIN_PX, layout.page().width(), 0);
        layout.chart()
                .colours()
                .ifPresent(scale ->
                        ColourBar.paint(surface, palette, scale, layout.chart().series(), below));
    }

    private void paintAround(PlotLayout plot) {
        Box box = plot.box();
        Box frame = box.grown(0.5);
        surface.rule(frame.left(), frame.top(), frame.right(), frame.top(), pen);
        surface.rule(frame.left(), frame.bottom(), frame.right(), frame.bottom(), pen);
        surface.rule(frame.left(), frame.top(), frame.left(), frame.bottom(), pen);
        surface.rule(frame.right(), frame.top(), frame.right(), frame.bottom(), pen);
        for (Tick tick : layout.ticksX().ticks()) {
            double x = plot.projection().pixelX(tick.value());
            surface.rule(x, frame.bottom(), x, box.bottom() + TICK_PX - 1, pen);
        }
        Type type = plot.ticksY().type();
        for (Tick tick : plot.ticksY().ticks()) {
            double y = plot.projection().pixelY(tick.value());
            surface.rule(box.left() - TICK_PX, y, frame.left(), y, pen);
            surface.text(
                    tick.label(),
                    type,
                    box.left() - TICK_PX - 2 - surface.width(tick.label(), type),
                    y - surface.lineHeight(type) / 2,
                    palette.text());
        }
        paintLabelY(plot);
        Caption.of(plot.panel().caption(), box.width(), surface).paintAbove(box, surface, palette.text());
    }

    private Type fitting(String text, double room) {
        return surface.width(text, Type.NORMAL) <= room ? Type.NORMAL : Type.SMALL;
    }

    private void paintLabelY(PlotLayout plot) {
        String whole = plot.panel().y().label();
        if (!whole.isEmpty()) {
            double room = plot.box().height() + surface.lineHeight(Type.NORMAL);
            Type type = fitting(whole, room);
            String label = surface.fitted(whole, type, room);
            surface.turnedText(
                    label,
                    type,
                    layout.page().left() + ChartLayout.MARGIN_PX,
                    plot.box().centreY() + surface.width(label, type) / 2,
                    90,
                    palette.text());
        }
    }

    private void paintTickLabelsX(Projection projection, double top) {
        TickLabels labels = layout.ticksX();
        double height = surface.lineHeight(labels.type());
        double cos = Math.cos(Math.toRadians(labels.degrees()));
        double sin = Math.sin(Math.toRadians(labels.degrees()));
        for (Tick tick : labels.ticks()) {
            double x = projection.pixelX(tick.value());
            double width = surface.width(tick.label(), labels.type());
            if (labels.degrees() == 0) {
                // A label at the end moves in, rather than be cut.
                double left = Math.max(
                        layout.page().left() + 1,
                        Math.min(x - width / 2, layout.page().right() - 1 - width));
                surface.text(tick.label(), labels.type(), left, top, palette.text());
            } else {
                surface.turnedText(
                        tick.label(),
                        labels.type(),
                        x - width * cos - height / 2 * sin,
                        top + width * sin,
                        labels.degrees(),
                        palette.text());
            }
        }
    }
}
