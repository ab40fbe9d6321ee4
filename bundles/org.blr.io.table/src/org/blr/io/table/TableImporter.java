package org.blr.io.table;

import java.io.IOException;
import java.util.regex.Pattern;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.cells.Faults;
import org.blr.io.cells.Table;
import org.osgi.service.component.annotations.Component;

/** Tables of lengths, positions or repeatabilities, as spreadsheets and people save them. */
@Component(property = "service.ranking:Integer=-1")
public final class TableImporter implements Importer {
    private static final int TITLE_LINES = 200;

    /** Every header has one of these, so most lines of other files need not be split. */
    private static final Pattern HINT = Pattern.compile("(?i)len|dist|baseline|rms|blr|repeat|\\b[lx]|sigma");

    @Override
    public String id() {
        return "table";
    }

    @Override
    public String description() {
        return "Tables of lengths, positions or repeatabilities, with the units in the header";
    }

    @Override
    public boolean recognises(InputFile file) {
        return Table.firstLines(file).stream()
                .limit(TITLE_LINES)
                .map(Table.Line::text)
                .filter(HINT.asPredicate())
                .anyMatch(Table::headsResults);
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        Table.read(file.lines(), new ResultRows(sink), new Faults(sink::reject, sink::warn, sink::note));
    }
}
