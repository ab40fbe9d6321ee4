package org.blr.ui.charts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blr.base.support.Names;
import org.blr.report.draw.Lettering;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** A pane's fonts. Sizes of text are remembered, since each costs a call into the window system. */
final class ScreenFonts implements Lettering {
    private static final int MOST_REMEMBERED = 5000;

    private record Sample(String text, Type type) {}

    private final Control control;
    private final Font title;
    private final Font normal;
    private final Font small;
    private final Map<Sample, Point> sizes = new HashMap<>();

    ScreenFonts(Control control) {
        this.control = control;
        normal = FontDescriptor.createFrom(control.getFont()).increaseHeight(-1).createFont(control.getDisplay());
        title = FontDescriptor.createFrom(normal).setStyle(SWT.BOLD).createFont(control.getDisplay());
        small = FontDescriptor.createFrom(control.getFont()).increaseHeight(-2).createFont(control.getDisplay());
        control.addDisposeListener(event -> List.of(title, normal, small).forEach(Font::dispose));
    }

    Font of(Type type) {
        return switch (type) {
            case TITLE -> title;
            case NORMAL -> normal;
            case SMALL -> small;
        };
    }

    @Override
    public double width(String text, Type type) {
        return size(new Sample(text, type)).x;
    }

    @Override
    public double lineHeight(Type type) {
        return size(new Sample("0", type)).y;
    }

    private Point size(Sample sample) {
        if (sizes.size() > MOST_REMEMBERED) {
            sizes.clear();
        }
        return sizes.computeIfAbsent(sample, this::measure);
    }

    private Point measure(Sample sample) {
        GC gc = new GC(control);
        try {
            gc.setFont(of(sample.type()));
            return gc.stringExtent(Names.printable(sample.text()));
        } finally {
            gc.dispose();
        }
    }
}
