package org.blr.io.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.blr.io.text.Limits;
import org.blr.io.text.NumberScanner;
import org.osgi.service.component.annotations.Component;

/** The repeatabilities that VieVS exports: a baseline, its mean epoch and length, BLR, weighted BLR and sessions. */
@Component
public final class VievsImporter implements Importer {
    private static final Pattern ROW = Pattern.compile("(\\S.{7}).(\\S.{0,7}?)\\s+(\\d{5}\\.?\\d*\\s.*)");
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
        Lines lines = file.lines();
        LastCell lastCell = new LastCell();
        while (lines.next()) {
            String text = lines.text().strip();
            if (text.isEmpty() || text.startsWith("#") || text.startsWith("%")) {
                continue;
            }
            if (text.length() > Limits.MATCHED_CHARACTERS) {
                sink.reject(
                        lines.number(),
                        "the row is longer than the limit of " + Limits.MATCHED_CHARACTERS + " characters");
                continue;
            }
            Matcher row = Stream.of(ROW, RESPACED_ROW)
                    .map(form -> form.matcher(text))
                    .filter(Matcher::matches)
                    .filter(form -> form.pattern() != ROW || " -/_".indexOf(text.charAt(8)) >= 0)
                    .findFirst()
                    .orElse(null);
            double[] numbers = row == null
                    ? new double[0]
                    : Arrays.stream(row.group(3).split("\\s+"))
                            .mapToDouble(NumberScanner::parse)
                            .toArray();
            String last = text.replaceFirst(".*\\s", "");
            if (!lines.isComplete() && numbers.length < 6 && (numbers.length < 5 || !lastCell.looksWhole(last))) {
                sink.reject(lines.number(), "the file may be cut off: its last row has no line end");
            } else if (row == null || numbers.length < 5) {
                sink.reject(lines.number(), "the row does not have the columns of VieVS's export");
            } else {
                lastCell.learn(last);
                double scatterCm = Double.isNaN(numbers[3]) ? numbers[2] : numbers[3];
                sink.repeatability(
                        lines.number(),
                        row.group(1),
                        row.group(2),
                        1000 * numbers[1],
                        MM_PER_CM * scatterCm,
                        Double.NaN,
                        (int) numbers[4]);
            }
        }
    }
}
