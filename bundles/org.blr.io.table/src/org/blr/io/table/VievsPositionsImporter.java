package org.blr.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.cells.LastCell;
import org.blr.io.text.NumberScanner;
import org.osgi.service.component.annotations.Component;

/** What VieVS's stat_coor_out writes: a station, an MJD, five vectors in metres, and a session. */
@Component
public final class VievsPositionsImporter implements Importer {
    private static final Pattern HEADER = Pattern.compile("#col\\W+6-8:\\W+estimated\\W+XYZ");
    private static final Pattern ROW = Pattern.compile(
            "(?<station>\\S.{0,7}?)\\s+(?<mjd>\\d{5}(?:\\.\\d+)?)\\s+(?<vectors>(?:\\S+\\s+){15})(?<session>\\S+)");

    /** The a priori position comes first, and the offsets from it with their errors last. */
    private static final int ESTIMATE = 3;

    private static final int ERRORS = 6;

    @Override
    public String id() {
        return "vievs-positions";
    }

    @Override
    public String description() {
        return "The station positions that VieVS's stat_coor_out writes";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.head().contains("dHEN") && HEADER.matcher(file.head()).find();
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        LastCell lastCell = new LastCell();
        DataRows.forEach(file, sink, (text, lines) -> {
            Matcher row = ROW.matcher(text);
            boolean matches = row.matches();
            if (!lines.isComplete() && !(matches && lastCell.looksWhole(row.group("session")))) {
                sink.reject(lines.number(), DataRows.CUT_OFF);
            } else if (matches) {
                lastCell.learn(row.group("session"));
                double[] metres = Arrays.stream(row.group("vectors").split("\\s+"))
                        .mapToDouble(NumberScanner::parse)
                        .toArray();
                VievsLengthsImporter.session(row.group("session"), row.group("mjd"), sink)
                        .position(
                                lines.number(),
                                row.group("station"),
                                Arrays.copyOfRange(metres, ESTIMATE, ESTIMATE + 3),
                                Arrays.stream(metres, ERRORS, ERRORS + 3)
                                        .map(sigma -> 1000 * sigma)
                                        .toArray());
            } else {
                sink.reject(lines.number(), "the row does not have the columns of VieVS's stat_coor_out");
            }
        });
    }
}
