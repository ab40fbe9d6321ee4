package org.blr.ui.window;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blr.report.chart.Ink;
import org.blr.ui.charts.Theme;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.Reactions;
import org.blr.ui.widgets.Fonts;
import org.blr.ui.widgets.Layouts;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** The answer above the views: a line of tiles, and one of notes. In a narrow window they wrap, and nothing is left out. */
public final class AnswerStrip {
    private static final int MARGIN = 10;
    private static final int GAP = 22;

    private final List<TileBox> boxes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private List<Note> notes = List.of();
    private Composite strip;
    private Composite tileLine;
    private Composite noteLine;

    @PostConstruct
    void create(Composite parent, IEclipseContext context, Appearance appearance, Perspectives perspectives) {
        strip = new Composite(parent, SWT.NONE) {
            /** Asking for the window's whole width gives the strip a line of the trim to itself. */
            @Override
            public Point computeSize(int widthHint, int heightHint, boolean changed) {
                int width = Math.max(1, getShell().getClientArea().width - GAP);
                return new Point(width, super.computeSize(width, SWT.DEFAULT, changed).y);
            }
        };
        GridLayoutFactory.fillDefaults()
                .extendedMargins(MARGIN, 0, 0, 4)
                .spacing(0, 2)
                .applyTo(strip);
        tileLine = line(GAP);
        noteLine = line(MARGIN);
        AnswerTiles answer = ContextInjectionFactory.make(AnswerTiles.class, context);
        ComparisonTiles comparison = ContextInjectionFactory.make(ComparisonTiles.class, context);
        AnswerNotes remarks = ContextInjectionFactory.make(AnswerNotes.class, context);
        Reactions.whileAlive(strip, () -> {
            boolean comparing = perspectives.shown() == Perspective.COMPARE && comparison.applies();
            showTiles(comparing ? comparison.tiles() : answer.tiles(), appearance.theme());
            showNotes(comparing ? remarks.filters() : remarks.all(), appearance.theme());
            Layouts.show(noteLine, !notes.isEmpty());
            strip.layout(true, true);
            if (strip.computeSize(SWT.DEFAULT, SWT.DEFAULT, false).y != strip.getSize().y) {
                strip.requestLayout();
            }
        });
    }

    private Composite line(int gap) {
        Composite line = new Composite(strip, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(gap).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        return line;
    }

    /** Widgets are kept for the next answer, since a link must outlive the click that replaces it. */
    private static <T extends Control> void use(List<T> widgets, int count, Supplier<T> create) {
        while (widgets.size() < count) {
            widgets.add(create.get());
            widgets.getLast().setLayoutData(new RowData());
        }
        for (int k = 0; k < widgets.size(); k++) {
            widgets.get(k).setVisible(k < count);
            ((RowData) widgets.get(k).getLayoutData()).exclude = k >= count;
        }
    }

    private void showTiles(List<Tile> tiles, Theme theme) {
        use(boxes, tiles.size(), () -> new TileBox(tileLine));
        IntStream.range(0, tiles.size()).forEach(k -> boxes.get(k).show(tiles.get(k), theme));
    }

    private void showNotes(List<Note> shown, Theme theme) {
        notes = shown;
        use(links, notes.size(), this::createLink);
        for (int k = 0; k < notes.size(); k++) {
            Note note = notes.get(k);
            Link link = links.get(k);
            link.setText(
                    note.action().isPresent()
                            ? Dialogs.link(note.text())
                            : Dialogs.literal(note.text().replace('<', '‹')));
            link.setToolTipText(Dialogs.tooltip(note.tip()));
            link.setBackground(theme.colour(note.urgent() ? Theme.Role.LIT : Theme.Role.FRAME));
            link.setForeground(theme.colour(note.urgent() ? Theme.Role.TEXT : Theme.Role.MUTED));
            link.setLinkForeground(note.urgent() ? theme.colour(Theme.Role.TEXT) : theme.colour(Ink.MEASURED));
        }
    }

    private Link createLink() {
        Link link = new Link(noteLine, SWT.NONE);
        link.setData(Theme.OWN_COLOURS, true);
        link.setFont(Fonts.of(link, -1, SWT.NORMAL));
        link.addListener(
                SWT.Selection, event -> notes.get(links.indexOf(link)).action().ifPresent(Runnable::run));
        return link;
    }
}
