package org.blr.io.table;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.osgi.service.component.annotations.Component;

/** The baseline lengths that Where writes for one session. Only the file's path tells which session that is. */
@Component
public final class WhereImporter implements Importer {
    private static final Pattern HEADER = Pattern.compile("#\\W*Baseline\\W+Num\\W+obs\\W+Length\\W+Formal\\W+error");
    private static final Pattern ROW = Pattern.compile(
            "(?<first>[^/]{1,20})/(?<second>.{1,20}?)\\s+\\d+\\s+(?<length>\\d+\\.\\d+)\\s+(?<sigma>\\S+)(?<more>\\s.*)?");
    private static final Pattern DATE =
            Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)(-?)(0[1-9]|1[0-2])\\2(0[1-9]|[12]\\d|3[01])(?!\\d)");

    @Override
    public String id() {
        return "where";
    }

    @Override
    public String description() {
        return "The baseline lengths that Where writes, dated by the file's name";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.head().contains("Formal") && HEADER.matcher(file.head()).find();
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        Optional<LocalDate> date = lastDateIn(file.name());
        if (date.isEmpty()) {
            sink.warn(
                    0,
                    "the file gives no epoch: Where has it only in the file's name, so name it like vlbi-20240102-R11136-baseline_lengths.txt");
            return;
        }
        Instant noon = date.get().atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC);
        sink.note(0, "Where's lengths have no epoch, so it is noon of the date in the file's path: " + date.get());
        DataRows.forEach(file, sink, (text, lines) -> {
            Matcher row = ROW.matcher(text);
            boolean matches = row.matches();
            if (!lines.isComplete() && (!matches || row.group("more") == null)) {
                sink.reject(lines.number(), DataRows.CUT_OFF);
            } else if (matches) {
                DataRows.giveLength(row, lines.number(), sink.session(null, noon));
            } else {
                sink.reject(lines.number(), "the row does not have the columns of Where's baseline lengths");
            }
        });
    }

    /** Where also names a folder after the date, so that serves where the file's own name has none. */
    private static Optional<LocalDate> lastDateIn(String path) {
        try {
            return DATE.matcher(path)
                    .results()
                    .reduce((earlier, later) -> later)
                    .map(date -> LocalDate.parse(date.group(1) + "-" + date.group(3) + "-" + date.group(4)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
