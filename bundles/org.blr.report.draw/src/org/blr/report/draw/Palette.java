package org.blr.report.draw;

import org.blr.report.chart.ColourScale;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;

/** The colours of what is not data. Files are always light. */
public enum Palette {
    LIGHT(0xFFFFFF, 0x1C2024, 0x666D75, 0xE6E8EB, 0xEEEDE8, 0xBFC1C0),
    DARK(0x24272B, 0xE6E8EA, 0xA2A8AF, 0x383D42, 0x34383C, 0x565C62);

    private final Tint ground;
    private final Tint text;
    private final Tint muted;
    private final Tint grid;
    private final Tint land;
    private final Tint coast;

    Palette(int ground, int text, int muted, int grid, int land, int coast) {
        this.ground = Tint.of(ground);
        this.text = Tint.of(text);
        this.muted = Tint.of(muted);
        this.grid = Tint.of(grid);
        this.land = Tint.of(land);
        this.coast = Tint.of(coast);
    }

    public Tint ground() {
        return ground;
    }

    public Tint text() {
        return text;
    }

    public Tint muted() {
        return muted;
    }

    Tint grid() {
        return grid;
    }

    Tint land() {
        return land;
    }

    Tint coast() {
        return coast;
    }

    public Tint of(Ink ink) {
        return Tint.of(ink.rgb(this == DARK));
    }

    Tint of(ColourScale scale, double share) {
        return Tint.of(scale.rgb(share, this == DARK));
    }

    /** A suggestion has a colour of its own, since it asks for an answer. */
    Pen of(Marker.Kind kind) {
        return switch (kind) {
            case BREAK -> Pen.solid(text, 1);
            case CATALOGUED_BREAK -> Pen.of(Mark.DASHED, muted, 1);
            case SUGGESTED_BREAK -> Pen.of(Mark.DASHED, Tint.of(this == DARK ? 0xF08CE0 : 0xB0279B), 1);
            case NOTE -> Pen.of(Mark.DOTTED, muted, 1);
        };
    }
}
