package org.blr.study.catalog;

import java.util.Locale;

/** What a catalogue is read for. Names and positions are taken from every kind. */
public enum CatalogueKind {
    STATIONS,
    BREAKS,
    PSD;

    /** Also the command line's flag, and the format that a study records. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
