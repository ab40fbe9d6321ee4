package org.blr.io.table;

import java.io.IOException;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.SessionSink;
import org.osgi.service.component.annotations.Component;

/** What VieVS's bas_out writes: a session, its MJD, a baseline, and in metres two lengths and a formal error. */
@Component
public final class VievsLengthsImporter implements Importer {
    private static final Pattern ROW = Pattern.compile(
            "(?<session>\\S+)\\s+(?<mjd>\\d{5}(?:\\.\\d+)?)\\s+(?<first>\\S.{0,7}?)\\s+-\\s+(?<second>\\S.{0,7}?)\\s+\\d+\\.\\d+\\s+(?<length>\\S+)\\s+(?<sigma>\\S+)");
    private static final Pattern WHOLE_SIGMA = Pattern.compile("\\d+\\.\\d{4,}");

    /** Stands for every session when bas_out is given results without their process list. */
    private static final String UNNAMED = "XXXXXX";

    @Override
    public String id() {
        return "vievs-lengths";
    }

    @Override
    public String description() {
        return "The baseline lengths that VieVS's bas_out writes";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.head().contains(".... a priori baseline lengths")
                && file.head().contains(".... estimated baseline lengths");
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        DataRows.forEach(file, sink, (text, lines) -> {
            Matcher row = ROW.matcher(text);
            boolean matches = row.matches();
            if (!lines.isComplete()
                    && !(matches && WHOLE_SIGMA.matcher(row.group("sigma")).matches())) {
                sink.reject(lines.number(), DataRows.CUT_OFF);
            } else if (matches) {
                DataRows.giveLength(row, lines.number(), session(row.group("session"), row.group("mjd"), sink));
            } else {
                sink.reject(lines.number(), "the row does not have the columns of VieVS's bas_out");
            }
        });
    }

    /** The name of an NGS file has a version after the database's. */
    static SessionSink session(String written, String mjd, ImportSink sink) {
        Instant epoch = Epochs.instant(Double.parseDouble(mjd));
        return sink.session(
                written.equals(UNNAMED)
                        ? epoch.toString()
                        : Names.databaseIn(written).orElse(written),
                epoch);
    }
}
