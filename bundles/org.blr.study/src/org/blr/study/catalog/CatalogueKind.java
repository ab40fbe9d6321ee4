package org.blr.study.catalog;

import java.util.Locale;

/** What a catalogue is read for. Names and places are taken from every kind. */
public enum CatalogueKind {
    STATIONS("stations"),
    BREAKS("breaks"),
    PSD("post-seismic models"),
    MASTER("sessions"),
    FRAME("positions"),
    SUBTRACT("displacements");

    private final String content;

    CatalogueKind(String content) {
        this.content = content;
    }

    /** Also the command line's flag, and the format that a study records. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What such a catalogue lists, in the plural. */
    public String content() {
        return content;
    }
}
