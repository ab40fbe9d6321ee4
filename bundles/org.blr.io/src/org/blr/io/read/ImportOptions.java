package org.blr.io.read;

import java.util.List;
import org.blr.io.Importer;
import org.blr.io.Route;

/**
 * How files are read.
 *
 * @param importers in the order in which they are asked
 * @param checksums whether to record each file's SHA-256, which takes as long as reading it
 */
public record ImportOptions(List<Importer> importers, boolean fixSources, Route route, boolean checksums) {
    /** For rows that come from no file. */
    public static final ImportOptions NONE = new ImportOptions(List.of(), false, Route.AUTO, false);

    public ImportOptions solving(boolean newFixSources, Route newRoute) {
        return new ImportOptions(importers, newFixSources, newRoute, checksums);
    }
}
