package org.blr.report.chart;

/** Okabe and Ito's palette, which colour-blind readers can tell apart. Shapes and dashes repeat what it says. */
public enum Ink {
    BLUE(0x0072B2, 0x56B4E9),
    ORANGE(0xE69F00, 0xE69F00),
    GREEN(0x009E73, 0x2FC79B),
    PURPLE(0xCC79A7, 0xE09BC2),
    VERMILION(0xD55E00, 0xFF7F40),
    SKY(0x56B4E9, 0xF0E442),
    BLACK(0x222222, 0xEEEEEE),
    GREY(0x808080, 0x9A9A9A);

    private final int onLight;
    private final int onDark;

    Ink(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    /** Grey is kept for what does not count. */
    public static Ink number(int index) {
        return values()[index % GREY.ordinal()];
    }

    public int rgb(boolean darkGround) {
        return darkGround ? onDark : onLight;
    }
}
