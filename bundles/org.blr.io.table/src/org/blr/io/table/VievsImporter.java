package org.blr.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.cells.LastCell;
import org.blr.io.text.NumberScanner;
import org.osgi.service.component.annotations.Component;

/** The repeatabilities that VieVS exports: a baseline, its mean epoch and length, BLR, weighted BLR and sessions. */
@Component
public final class VievsImporter implements Importer {
    private static final Pattern ROW = Pattern.compile("(\\S.{7})[ /_-](\\S.{0,7}?)\\s+(\\d{5}\\.?\\d*\\s.*)");
    private static final Pattern RESPACED_ROW = Pattern.compile("(\\S+?)\\s*[-/]\\s*(\\S+)\\s+(\\d{5}\\.?\\d*\\s.*)");
    private static final double MM_PER_CM = 10;

    @Override
    public String id() {
        return "vievs";
    }

    @Override
    public String description() {
        return "The baseline length repeatabilities that VieVS exports";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.head().contains("repeatability from Vienna VLBI");
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        // Before 2022 the export had no column of sessions.
        boolean counted = !file.head().contains("# col5") || file.head().contains("# col6");
        LastCell lastCell = new LastCell();
        DataRows.forEach(file, sink, (text, lines) -> {
            Optional<Matcher> row = match(text);
            double[] numbers = row.stream()
                    .flatMap(found -> Arrays.stream(found.group(3).split("\\s+")))
                    .mapToDouble(NumberScanner::parse)
                    .toArray();
            int expected = counted ? 5 : 4;
            String last = text.replaceFirst(".*\\s", "");
            boolean lastIsWhole = numbers.length > expected || numbers.length == expected && lastCell.looksWhole(last);
            if (!lines.isComplete() && !lastIsWhole) {
                sink.reject(lines.number(), DataRows.CUT_OFF);
            } else if (numbers.length < expected) {
                sink.reject(lines.number(), "the row does not have the columns of VieVS's export");
            } else {
                lastCell.learn(last);
                double scatterCm = Double.isNaN(numbers[3]) ? numbers[2] : numbers[3];
                sink.repeatability(
                        lines.number(),
                        row.get().group(1),
                        row.get().group(2),
                        1000 * numbers[1],
                        MM_PER_CM * scatterCm,
                        Double.NaN,
                        numbers.length > 4 ? (int) numbers[4] : 0);
            }
        });
    }

    private static Optional<Matcher> match(String text) {
        return Stream.of(ROW, RESPACED_ROW)
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst();
    }
}
