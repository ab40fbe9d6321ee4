package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.Reactions;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** The answer, in a line of fixed height above the views. A tile that does not fit is left out whole, and never cut. */
public final class AnswerStrip {
    private static final int MARGIN = 10;
    private static final int GAP = 18;

    private final List<TileBox> boxes = new ArrayList<>();
    private Composite strip;
    private int count;

    @PostConstruct
    void create(Composite parent, IEclipseContext context, Appearance appearance) {
        strip = new Composite(parent, SWT.NONE) {
            /** Asking for the window's whole width gives the strip a line of the trim to itself. */
            @Override
            public Point computeSize(int widthHint, int heightHint, boolean changed) {
                return new Point(
                        getShell().getClientArea().width - GAP,
                        boxes.getFirst().computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 4);
            }
        };
        // Empty, it gives the strip its height.
        boxes.add(new TileBox(strip));
        strip.addListener(SWT.Resize, event -> arrange());
        AnswerTiles answer = ContextInjectionFactory.make(AnswerTiles.class, context);
        Reactions.whileAlive(strip, () -> show(answer.tiles(), appearance.theme()));
    }

    private void show(List<Tile> tiles, Theme theme) {
        while (boxes.size() < tiles.size()) {
            boxes.add(new TileBox(strip));
        }
        count = tiles.size();
        IntStream.range(0, count).forEach(index -> boxes.get(index).show(tiles.get(index), theme));
        arrange();
    }

    private void arrange() {
        Map<TileBox, Integer> widths = new LinkedHashMap<>();
        boxes.subList(0, count).forEach(box -> widths.put(box, box.computeSize(SWT.DEFAULT, SWT.DEFAULT).x));
        while (widths.size() > 1 && spareWidth(widths.values()) < 0) {
            widths.remove(Collections.min(widths.keySet(), Comparator.comparingInt(TileBox::importance)));
        }
        int gap = GAP + Math.clamp(spareWidth(widths.values()) / Math.max(1, widths.size()), 0, GAP);
        int x = MARGIN;
        for (TileBox box : boxes) {
            box.setVisible(widths.containsKey(box));
            if (widths.containsKey(box)) {
                box.setBounds(x, 0, widths.get(box), strip.getSize().y);
                x += widths.get(box) + gap;
            }
        }
    }

    private int spareWidth(Collection<Integer> widths) {
        return strip.getSize().x
                - MARGIN
                + GAP
                - widths.stream().mapToInt(width -> width + GAP).sum();
    }
}
