package org.blr.io.solve;

import java.io.IOException;
import java.util.regex.Pattern;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.osgi.service.component.annotations.Component;

/** The "Baseline information" tables in the spool files of Calc/Solve and nuSolve. */
@Component
public final class SpoolImporter implements Importer {
    private static final Pattern START = Pattern.compile(
            "^[1\\f ]*(Run \\d{5}-\\d{4}|Baseline information for run|Data base \\$?\\S+ +Ver)", Pattern.MULTILINE);

    @Override
    public String id() {
        return "spool";
    }

    @Override
    public String description() {
        return "Spool files of Calc/Solve and nuSolve, with one session or many";
    }

    @Override
    public boolean recognises(InputFile file) {
        String head = file.head();
        return (head.contains("Run ") || head.contains("Baseline information") || head.contains("Data base"))
                && START.matcher(head).find();
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        Lines lines = file.lines();
        SpoolRun run = new SpoolRun(sink);
        while (lines.next()) {
            String text = lines.text().strip();
            if (run.isEndedBy(text)) {
                run.finish();
                run = new SpoolRun(sink);
            }
            run.read(text, lines);
        }
        run.finish();
    }
}
