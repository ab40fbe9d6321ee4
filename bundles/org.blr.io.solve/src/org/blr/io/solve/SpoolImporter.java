package org.blr.io.solve;

import java.io.IOException;
import java.util.regex.Pattern;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.osgi.service.component.annotations.Component;

/** The spool files of Calc/Solve, nuSolve and GASV: their "Baseline information" tables, or else their positions. */
@Component
public final class SpoolImporter implements Importer {
    private static final Pattern START = Pattern.compile(
            "^[1\\f ]*(Run [ \\d]\\d{4}-[ \\d]{3}\\d|(Baseline information|Parameter adjustments) for run|Data base (\\$?\\S+ +Ver|\\$\\S))",
            Pattern.MULTILINE);

    @Override
    public String id() {
        return "spool";
    }

    @Override
    public String description() {
        return "Spool files of Calc/Solve, nuSolve and GASV, with one session or many";
    }

    @Override
    public boolean recognises(InputFile file) {
        String head = file.head();
        return (head.contains("Run ") || head.contains(" for run") || head.contains("Data base"))
                && START.matcher(head).find();
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        Lines lines = file.lines();
        SpoolRun run = new SpoolRun(sink);
        while (lines.next()) {
            String text = lines.text().replace('\u00A0', ' ').strip();
            if (text.isEmpty()) {
                continue;
            }
            if (run.isEndedBy(text)) {
                run.finish();
                run = run.next(text, lines);
            }
            run.read(text, lines);
        }
        run.finishFile();
    }
}
