package org.blr.io.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.blr.base.support.Names;

/**
 * Solve and ASCOT start a site's description with its IVS name. VieVS and Where put a comment there, such as
 * "VLBA at Brewster", which several antennas may share.
 */
public final class DescribedName {
    private static final int WIDTH = 8;

    /** Capitals, with a blank only before digits, as in "NRAO85 3". */
    private static final Pattern NAME = Pattern.compile("(?=.*[A-Z])[A-Z0-9][A-Z0-9_+.-]*( +\\d+)? *");

    private DescribedName() {}

    /** The name in the first eight columns, if they clearly hold one. */
    public static Optional<String> in(String description) {
        String padded = description + " ".repeat(WIDTH + 1);
        String columns = padded.substring(0, WIDTH);
        return padded.charAt(WIDTH) == ' ' && NAME.matcher(columns).matches()
                ? Optional.of(Names.station(columns))
                : Optional.empty();
    }
}
