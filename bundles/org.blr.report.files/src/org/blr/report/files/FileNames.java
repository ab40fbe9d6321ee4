package org.blr.report.files;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Names for a report's files. Ids come from the data and from plug-ins, so they may clash, or hold any letter. */
final class FileNames {
    private static final int LONGEST = 60;

    /** In lower case, since some file systems do not tell the cases apart. */
    private final Set<String> taken = new HashSet<>();

    /** A name without an extension that is safe on any system, and differs from all that were given before. */
    String next(String id) {
        String safe = id.replaceAll("[^A-Za-z0-9_]+", "-").replaceFirst("^-", "");
        String stem = safe.isEmpty() ? "unnamed" : safe.substring(0, Math.min(LONGEST, safe.length()));
        String name = stem;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = stem + "-" + count;
        }
        return name;
    }
}
