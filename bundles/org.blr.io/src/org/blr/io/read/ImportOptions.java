package org.blr.io.read;

import java.util.List;
import org.blr.io.Importer;

/**
 * How files are read.
 *
 * @param importers in the order in which they are asked
 * @param checksums whether to record each file's SHA-256, which takes as long as reading it
 */
public record ImportOptions(List<Importer> importers, boolean fixSources, boolean checksums) {}
