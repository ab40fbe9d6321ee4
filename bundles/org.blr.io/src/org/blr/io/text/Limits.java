package org.blr.io.text;

/** What input may ask of memory and time. Each is far above real use. */
public final class Limits {
    public static final int LINE_BYTES = 1 << 20;
    public static final int STATIONS_PER_SESSION = 2000;
    public static final int SOLVED_PARAMETERS = 4000;
    public static final int LISTED_PARAMETERS = 1_000_000;
    public static final int PACKING_LAYERS = 8;
    public static final int INNER_ZIP_BYTES = 256 << 20;
    public static final int DECOMPRESSOR_KIB = 256 << 10;

    /** A file may unpack to this size whatever its own, and beyond it to {@link #EXPANSION} times its own. */
    public static final long FREE_UNPACKED_BYTES = 256L << 20;

    public static final int EXPANSION = 200;
    public static final int PROBLEMS_PER_FILE = 1000;
    public static final int NAME_CHARACTERS = 200;

    /** Of text that is matched against patterns whose time grows faster than its length. */
    public static final int MATCHED_CHARACTERS = 500;

    private Limits() {}
}
