package org.blr.ui.charts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.blr.report.chart.Series;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A legend that wraps where SWTChart's would clip. A click hides or shows a series. */
final class Legend extends Canvas {
    private static final int SAMPLE_WIDTH = 24;
    private static final int GAP = 10;

    private final Set<String> hidden = new HashSet<>();
    private List<Series> entries = List.of();
    private Theme theme = Theme.LIGHT;

    Legend(Composite parent, Runnable toggled) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setToolTipText("Click an entry to hide or show it");
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseUp, event -> {
            List<Rectangle> places = places(getSize().x);
            IntStream.range(0, places.size())
                    .filter(i -> event.button == 1 && places.get(i).contains(event.x, event.y))
                    .findFirst()
                    .ifPresent(i -> {
                        if (!hidden.remove(key(entries.get(i)))) {
                            hidden.add(key(entries.get(i)));
                        }
                        toggled.run();
                    });
        });
    }

    /** Without the values, which change at every refit. */
    private static String key(Series series) {
        return series.mark() + " " + series.ink().rgb(false);
    }

    boolean isHidden(Series series) {
        return hidden.contains(key(series));
    }

    void show(List<Series> series, Theme newTheme) {
        entries = series.stream().filter(one -> !one.label().isEmpty()).toList();
        hidden.retainAll(entries.stream().map(Legend::key).toList());
        theme = newTheme;
        redraw();
    }

    private List<Rectangle> places(int width) {
        GC gc = new GC(this);
        List<Rectangle> places = new ArrayList<>();
        int x = GAP;
        int y = 0;
        for (Series series : entries) {
            Point size = gc.stringExtent(series.label());
            if (x > GAP && x + SAMPLE_WIDTH + size.x > width) {
                x = GAP;
                y += size.y;
            }
            places.add(new Rectangle(x, y, SAMPLE_WIDTH + size.x, size.y));
            x += SAMPLE_WIDTH + size.x + GAP;
        }
        gc.dispose();
        return places;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        List<Rectangle> places = places(getParent().getClientArea().width);
        return new Point(
                Math.max(0, widthHint), places.isEmpty() ? 0 : places.getLast().y + places.getLast().height + 2);
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        List<Rectangle> places = places(getSize().x);
        for (int i = 0; i < places.size(); i++) {
            Rectangle place = places.get(i);
            Series series = entries.get(i);
            Strokes.drawSample(
                    gc,
                    series.mark(),
                    isHidden(series) ? theme.colour(Theme.Role.GRID) : theme.colour(series.ink()),
                    place.x + SAMPLE_WIDTH / 2 - 2,
                    place.y + place.height / 2);
            gc.setForeground(theme.colour(isHidden(series) ? Theme.Role.MUTED : Theme.Role.TEXT));
            gc.drawString(series.label(), place.x + SAMPLE_WIDTH, place.y, true);
        }
    }
}
