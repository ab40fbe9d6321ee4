package org.blr.ui.charts;

import java.util.Arrays;
import java.util.List;
import org.blr.report.chart.Ink;
import org.blr.report.draw.Tint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;

/**
 * The colours of the workbench, for a view that wants to match it. They need no disposing.
 */
public enum Theme {
    /** Dark text on white. */
    LIGHT(0xFFFFFF, 0xF2F3F5, 0x1C2024, 0x666D75, 0xE3E6EA, 0xCFE5F7, 0xFFF1C9),
    /** Light text on dark grey. */
    DARK(0x24272B, 0x303438, 0xE6E8EA, 0xA2A8AF, 0x3D4247, 0x27506F, 0x54481F);

    /** A control with any {@linkplain Control#setData(String, Object) data} under this key keeps its own colours. */
    public static final String OWN_COLOURS = "blr.ownColours";

    private static final String APPLIED = "blr.appliedColours";

    private final int[] rgbs;

    /** What a colour is for. */
    public enum Role {
        /** Behind a view's content. */
        GROUND,
        /** Behind tabs, toolbars and headings. */
        FRAME,
        /** Ordinary text. */
        TEXT,
        /** Text that matters less. */
        MUTED,
        /** The lines of a table. */
        GRID,
        /** Behind the rows that the user has selected. */
        SELECTED,
        /** Behind rows that a selection elsewhere {@linkplain Highlight lights up}. */
        LIT
    }

    Theme(int... rgbs) {
        this.rgbs = rgbs;
    }

    /**
     * {@return this theme's colour for a part of a view}
     *
     * @param role what it is for
     */
    public Color colour(Role role) {
        return colour(rgbs[role.ordinal()]);
    }

    /**
     * {@return the colour in which this theme's charts draw an ink}
     *
     * @param ink that of a series
     */
    public Color colour(Ink ink) {
        return colour(ink.rgb(this == DARK));
    }

    private static Color colour(int rgb) {
        return SwtSurface.colour(Tint.of(rgb));
    }

    /**
     * Colours a control and all that is in it. Buttons and the like follow the platform's own theme.
     *
     * @param control one that is not disposed
     */
    public void apply(Control control) {
        if (control.getData(OWN_COLOURS) != null || control instanceof Combo || control instanceof ProgressBar) {
            return;
        }
        boolean framed = control instanceof CTabFolder || !isInFolder(control);
        if (control instanceof Link link) {
            link.setLinkForeground(colour(Ink.MEASURED));
        }
        // On GTK a check box would take the ground's colour for its own, and vanish.
        if (!(control instanceof Button
                && ((control.getStyle() & SWT.PUSH) != 0 || SWT.getPlatform().equals("gtk")))) {
            List<Object> look = List.of(this, framed);
            // GTK parses a style sheet for each colour that it is given.
            if (!look.equals(control.getData(APPLIED)) || control instanceof CTabFolder || control instanceof ToolBar) {
                control.setData(APPLIED, look);
                control.setBackground(colour(framed ? Role.FRAME : Role.GROUND));
                control.setForeground(colour(Role.TEXT));
            }
        }
        if (control instanceof CTabFolder folder) {
            folder.setSelectionBackground(colour(Role.GROUND));
            folder.setSelectionForeground(colour(Role.TEXT));
        }
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(this::apply);
        }
    }

    private static boolean isInFolder(Control control) {
        for (Control inner = control; inner.getParent() != null; inner = inner.getParent()) {
            if (inner.getParent() instanceof CTabFolder folder) {
                return inner != folder.getTopRight() && !(inner instanceof ToolBar);
            }
        }
        return false;
    }
}
