package org.blr.ui.window;

import java.util.List;
import org.blr.report.chart.Ink;
import org.blr.ui.charts.Theme;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.widgets.Fonts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Draws a tile: a small caption, and under it the value. */
final class TileBox extends Composite {
    private final Label caption = new Label(this, SWT.NONE);
    private final Label change = new Label(this, SWT.NONE);
    private final Composite line = new Composite(this, SWT.NONE);
    private final Link value = new Link(line, SWT.NONE);
    private final Label remark = new Label(line, SWT.NONE);
    private Tile tile;
    private List<Object> drawn = List.of();

    TileBox(Composite parent) {
        super(parent, SWT.NONE);
        setData(Theme.OWN_COLOURS, true);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 0).applyTo(line);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(line);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.END).applyTo(remark);

        caption.setFont(Fonts.of(this, -1, SWT.NORMAL));
        change.setFont(Fonts.of(this, -1, SWT.BOLD));
        value.setFont(Fonts.of(this, 0, SWT.BOLD));
        change.addListener(SWT.MouseUp, event -> tile.change().action().ifPresent(Runnable::run));
        value.addListener(SWT.Selection, event -> tile.action().ifPresent(Runnable::run));
    }

    void show(Tile shown, Theme theme) {
        tile = shown;
        // GTK is slow to take colours, and most tiles stay as they are.
        List<Object> look = List.of(
                theme,
                tile.caption(),
                tile.value(),
                tile.remark(),
                tile.change().text(),
                tile.change().tip(),
                tile.tip(),
                tile.action().isPresent());
        if (look.equals(drawn)) {
            return;
        }
        drawn = look;
        caption.setText(Dialogs.literal(tile.caption()));
        change.setText(tile.change().text());
        value.setText(
                tile.action().isPresent()
                        ? Dialogs.link(tile.value())
                        : Dialogs.literal(tile.value().replace('<', '‹')));
        remark.setText(Dialogs.literal(tile.remark()));
        for (Control control : List.of(this, caption, change, line, value, remark)) {
            control.setToolTipText(
                    Dialogs.tooltip(control == change ? tile.change().tip() : tile.tip()));
            control.setBackground(theme.colour(
                    control == change && !tile.change().text().isEmpty() ? Theme.Role.LIT : Theme.Role.FRAME));
            control.setForeground(theme.colour(control == caption ? Theme.Role.MUTED : Theme.Role.TEXT));
        }
        value.setLinkForeground(theme.colour(Ink.MEASURED));
        layout(true, true);
    }
}
