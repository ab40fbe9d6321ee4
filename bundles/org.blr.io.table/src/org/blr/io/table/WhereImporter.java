package org.blr.io.table;

import java.io.IOException;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.osgi.service.component.annotations.Component;

/** The tables that Where writes: the lengths of one session or of one baseline, and repeatabilities. */
@Component
public final class WhereImporter implements Importer {
    @Override
    public String id() {
        return "where";
    }

    @Override
    public String description() {
        return "The baseline lengths and repeatabilities that Where writes";
    }

    @Override
    public boolean recognises(InputFile file) {
        return (file.head().contains("Formal") || file.head().contains("Repeatability"))
                && WhereTable.HEADER.matcher(file.head()).find();
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        WhereTable table = new WhereTable(file.name(), sink);
        DataRows.forEach(file, sink, table::readComment, table::readRow);
    }
}
