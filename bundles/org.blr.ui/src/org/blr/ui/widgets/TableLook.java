package org.blr.ui.widgets;

import java.util.List;
import org.blr.ui.charts.Theme;
import org.blr.ui.charts.Theme.Role;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.TextDecorationEnum;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** NatTable's styles for a theme. */
final class TableLook {
    static final String NUMBER = "number";
    static final String LIT = "lit";
    static final String EXCLUDED = "excluded";

    private TableLook() {}

    static void apply(NatTable table, Theme theme, Font font) {
        IConfigRegistry registry = table.getConfigRegistry();
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER, new PaddingDecorator(new TextPainter(), 0, 6, 0, 6));
        registry.registerConfigAttribute(CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());
        registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, theme.colour(Role.GRID));
        Style plain = ground(theme.colour(Role.GROUND));
        plain.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, theme.colour(Role.TEXT));
        plain.setAttributeValue(CellStyleAttributes.FONT, font);
        plain.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
        plain.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
        Style number = new Style();
        number.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, plain);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, number, DisplayMode.NORMAL, NUMBER);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE, ground(theme.colour(Role.LIT)), DisplayMode.NORMAL, LIT);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE, ground(theme.colour(Role.SELECTED)), DisplayMode.SELECT);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE, ground(theme.colour(Role.SELECTED)), DisplayMode.SELECT, LIT);
        Style struck = new Style();
        struck.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, theme.colour(Role.MUTED));
        struck.setAttributeValue(CellStyleAttributes.TEXT_DECORATION, TextDecorationEnum.STRIKETHROUGH);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, struck, DisplayMode.NORMAL, EXCLUDED);
        for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
            registry.registerConfigAttribute(
                    CellConfigAttributes.CELL_STYLE, ground(theme.colour(Role.FRAME)), mode, GridRegion.COLUMN_HEADER);
        }
        table.setBackground(theme.colour(Role.GROUND));
        table.redraw();
    }

    private static Style ground(Color colour) {
        Style style = new Style();
        style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, colour);
        return style;
    }
}
