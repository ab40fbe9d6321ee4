package org.blr.ui.charts;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The names under a chart of stations. SWTChart's category axis can neither zoom nor set two series side by side. */
final class CategoryStrip extends Canvas {
    private static final int LONGEST_NAME = 14;

    private List<String> names = List.of();

    /** @param pixelOf where a category's index lies across this strip */
    CategoryStrip(Composite parent, IntUnaryOperator pixelOf) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> {
            GC gc = event.gc;
            Transform upright = new Transform(getDisplay());
            upright.rotate(-90);
            gc.setTransform(upright);
            int taken = Integer.MIN_VALUE;
            for (int i = 0; i < names.size(); i++) {
                Point size = gc.stringExtent(names.get(i));
                int x = pixelOf.applyAsInt(i);
                if (x >= 0 && x >= taken) {
                    gc.drawString(names.get(i), -size.x, x - size.y / 2, true);
                    taken = x + 2 * size.y / 3;
                }
            }
            gc.setTransform(null);
            upright.dispose();
        });
    }

    void show(List<String> categories) {
        names = categories.stream()
                .map(name -> name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name)
                .toList();
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        int height = names.stream()
                .mapToInt(name -> gc.stringExtent(name).x + 2)
                .max()
                .orElse(0);
        gc.dispose();
        return new Point(Math.max(0, widthHint), height);
    }
}
