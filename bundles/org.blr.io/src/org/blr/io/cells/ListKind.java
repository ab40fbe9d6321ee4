package org.blr.io.cells;

import java.util.List;
import java.util.Optional;

/** A table that people type. It needs no header and no units, and a remark may end any row. */
public interface ListKind extends TableKind {
    /** The columns that {@link #arrange} fills, of which the first is the station. */
    List<Role> impliedColumns();

    /** Sorts the cells of a row that has no header by what they look like. Empty if they are no row of this list. */
    Optional<List<String>> arrange(List<String> cells);

    /** A row in words, for the message about one that is none. */
    String expected();
}
