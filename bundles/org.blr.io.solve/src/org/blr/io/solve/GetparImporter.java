package org.blr.io.solve;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.blr.io.SessionSink;
import org.blr.io.text.NumberScanner;
import org.osgi.service.component.annotations.Component;

/** The listings that getpar makes of a Solve solution: lengths in .bas, and positions in .lst. */
@Component
public final class GetparImporter implements Importer {
    private static final String SESSION = "(\\S+)\\s.{0,30}?EPOCH:\\s*(\\d{4}\\.\\d+)\\s+";
    private static final Pattern START = Pattern.compile("^ *(BAS_LCL|STA_LCX):", Pattern.MULTILINE);
    private static final Pattern BASELINE = Pattern.compile("BAS_LCL:\\s*" + SESSION + "([^/]{1,30})/ *(.*)");
    private static final Pattern POSITION = Pattern.compile("STA_LCX:\\s*(.*)");
    private static final Pattern COORDINATES = Pattern.compile(
            "\\s*" + SESSION + "X:(.{1,40})-\\+(.{1,40})Y:(.{1,40})-\\+(.{1,40})Z:(.{1,40})-\\+(.{1,40})");
    private static final Pattern OTHER_RECORD = Pattern.compile("([A-Z]{3}_[A-Z]{3}:|[#*]|BAS\\s).*");
    private static final String CUT_OFF = "the file is cut off: its last row is incomplete";

    @Override
    public String id() {
        return "getpar";
    }

    @Override
    public String description() {
        return "getpar listings: baselines (.bas) and station positions (.lst), native or re-spaced";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.head().contains("_LC") && START.matcher(file.head()).find();
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        Lines lines = file.lines();
        boolean started = false;
        while (lines.next()) {
            String text = lines.text().strip();
            if (text.startsWith("BAS_LCL:")) {
                started = true;
                readBaseline(text, lines, sink);
            } else if (text.startsWith("STA_LCX:")) {
                started = true;
                readPosition(text, lines, sink);
            } else if (started && !text.isEmpty() && !OTHER_RECORD.matcher(text).matches()) {
                sink.reject(lines.number(), lines.isComplete() ? "the line is no getpar record" : CUT_OFF);
            }
        }
    }

    private static void readBaseline(String text, Lines lines, ImportSink sink) {
        Matcher row = BASELINE.matcher(text);
        String rest = row.matches() ? row.group(4) : "";
        int nameEnd = SolveFields.nameEnd(rest);
        double[] numbers = SolveFields.numbers(rest.substring(nameEnd));
        // With a field missing from the middle, the others would be taken for what they are not.
        if (numbers.length < 6
                && !(numbers.length == 2 && lines.isComplete())
                && !(numbers.length > 2 && rest.contains("*"))) {
            sink.reject(lines.number(), lines.isComplete() ? "the row does not have the columns of BAS_LCL" : CUT_OFF);
        } else if (Double.isNaN(numbers[1]) && rest.contains("*")) {
            sink.reject(
                    lines.number(),
                    "the sigma overflowed its field and is only asterisks: "
                            + Names.baseline(row.group(3) + "/" + rest.substring(0, nameEnd)) + " in "
                            + Names.session(row.group(1)));
        } else {
            session(row, sink).length(lines.number(), row.group(3), rest.substring(0, nameEnd), numbers[0], numbers[1]);
        }
    }

    private static void readPosition(String text, Lines lines, ImportSink sink) {
        String rest = POSITION.matcher(text).replaceFirst("$1");
        int nameEnd = SolveFields.nameEnd(rest);
        Matcher row = COORDINATES.matcher(rest.substring(nameEnd));
        if (!row.matches() || !lines.isComplete() && decimals(row.group(8)) < decimals(row.group(6))) {
            sink.reject(lines.number(), lines.isComplete() ? "the row does not have the columns of STA_LCX" : CUT_OFF);
            return;
        }
        double[] positionM = IntStream.of(3, 5, 7)
                .mapToDouble(group -> NumberScanner.parse(row.group(group)) / 1000)
                .toArray();
        double[] sigmasMm = IntStream.of(4, 6, 8)
                .mapToDouble(group -> NumberScanner.parse(row.group(group)))
                .toArray();
        session(row, sink).position(lines.number(), rest.substring(0, nameEnd), positionM, sigmasMm);
    }

    private static int decimals(String number) {
        return number.contains(".") ? number.strip().length() - number.strip().indexOf('.') : 0;
    }

    private static SessionSink session(Matcher row, ImportSink sink) {
        return sink.session(row.group(1), Epochs.instant(Epochs.fromDecimalYear(Double.parseDouble(row.group(2)))));
    }
}
