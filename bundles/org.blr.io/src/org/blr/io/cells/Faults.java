package org.blr.io.cells;

import java.util.function.BiConsumer;

/**
 * Takes the line and the cause of what is wrong with a table.
 *
 * @param reject for a row that is lost
 * @param warn for any other loss
 * @param note where nothing is lost
 */
public record Faults(
        BiConsumer<Integer, String> reject, BiConsumer<Integer, String> warn, BiConsumer<Integer, String> note) {}
