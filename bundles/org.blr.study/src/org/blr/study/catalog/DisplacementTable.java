package org.blr.study.catalog;

import java.util.Set;
import org.blr.base.support.Names;
import org.blr.io.cells.Cells;
import org.blr.io.cells.Header;
import org.blr.io.cells.Role;
import org.blr.io.cells.TableKind;

/** A table of a station, an epoch, and its displacement in east, north and up. */
record DisplacementTable(Entries entries) implements TableKind {
    @Override
    public boolean isHeader(Header header) {
        return header.has(Role.STATION, Role.EAST, Role.NORTH, Role.UP);
    }

    @Override
    public Set<Role> columns(Header header) {
        return header.require(Role.STATION, Role.EPOCH, Role.EAST, Role.NORTH, Role.UP);
    }

    @Override
    public void read(Cells row) {
        entries.modelSites()
                .add(
                        ModelSite.named(Names.station(row.text(Role.STATION))),
                        row.mjd(),
                        row.number(Role.EAST),
                        row.number(Role.NORTH),
                        row.number(Role.UP));
    }
}
