package org.blr.io.cells;

import java.util.Set;

/** What one reader wants of a {@link Table}. */
public interface TableKind {
    /** Whether a line with these columns is meant as its header. */
    boolean isHeader(Header header);

    /** Those that it reads under this header. Throws {@code IllegalArgumentException} if one that it needs is missing. */
    Set<Role> columns(Header header);

    /** Throws {@code IllegalArgumentException} at a bad row, which costs that row. */
    void read(Cells row);
}
