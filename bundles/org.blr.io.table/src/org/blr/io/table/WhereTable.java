package org.blr.io.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Names;
import org.blr.io.ImportSink;
import org.blr.io.Lines;
import org.blr.io.SessionSink;
import org.blr.io.text.NumberScanner;

/** Reads one file of Where, in metres. Its comments say which table follows, and Where dates a session by its day alone. */
final class WhereTable {
    /** Its units are on the next line. The oldest tables of a session have no count of observations. */
    static final Pattern HEADER =
            Pattern.compile("#\\W*(?:(?<series>Date\\W+Session)|Baseline)\\W+(?<count>Num\\W+obs\\W+)?"
                    + "(?:(?<scatter>Mean\\W+Length\\W+Repeatability)|Length\\W+Formal\\W+error)(?![ \\t]*[\\[(])");

    private static final String STATIONS = "(?<first>[^/]{1,20})/(?<second>.{1,20}?)";
    private static final String VALUES = "\\s+(?<length>\\d+\\.\\d+)\\s+(?<sigma>\\S+)(?<more>\\s.*)?";
    private static final String COUNT = "\\s+(?<count>\\d{1,9})";
    private static final Pattern TITLE = Pattern.compile("#\\s*([^/\\s][^/]{0,7})/(\\S.{0,7})");
    private static final Pattern COUNTED_ROW = Pattern.compile(STATIONS + COUNT + VALUES);
    private static final Pattern PLAIN_ROW = Pattern.compile(STATIONS + VALUES);
    private static final Pattern SERIES_ROW =
            Pattern.compile("(?<date>\\d{4}-\\d\\d-\\d\\d)\\s+(?<code>\\S+)" + COUNT + VALUES);
    private static final Pattern DATE = Pattern.compile(
            "(?<!\\d)((?:19|20)\\d\\d)(-?)(0[1-9]|1[0-2])\\2(0[1-9]|[12]\\d|3[01])(?!\\d)(?:-?([A-Z]{2})(?![A-Za-z\\d]))?");

    private final String path;
    private final ImportSink sink;
    private Pattern rows = COUNTED_ROW;
    private boolean ofRepeatabilities;
    private Optional<MatchResult> title = Optional.empty();
    private Optional<MatchResult> baseline = Optional.empty();
    private Optional<SessionSink> ownSession = Optional.empty();
    private boolean pathIsRead;

    WhereTable(String path, ImportSink sink) {
        this.path = path;
        this.sink = sink;
    }

    void readComment(String text) {
        Matcher header = HEADER.matcher(text);
        if (header.lookingAt()) {
            rows = header.group("series") != null
                    ? SERIES_ROW
                    : header.group("count") != null ? COUNTED_ROW : PLAIN_ROW;
            ofRepeatabilities = header.group("scatter") != null && rows == COUNTED_ROW;
            baseline = title;
            title = Optional.empty();
        } else {
            title = Optional.of(TITLE.matcher(text))
                    .filter(Matcher::matches)
                    .map(Matcher::toMatchResult)
                    .or(() -> title);
        }
    }

    void readRow(String text, Lines lines) {
        Matcher row = rows.matcher(text);
        boolean matches = row.matches();
        int line = lines.number();
        if (!lines.isComplete()
                && !(matches && (row.group("more") != null || row.group("sigma").matches("\\d+\\.\\d{4,}")))) {
            sink.reject(line, DataRows.CUT_OFF);
        } else if (!matches) {
            sink.reject(line, "the row does not have the columns of Where's table");
        } else if (ofRepeatabilities) {
            sink.repeatability(
                    line,
                    row.group("first"),
                    row.group("second"),
                    mm(row, "length"),
                    mm(row, "sigma"),
                    Double.NaN,
                    Integer.parseInt(row.group("count")));
        } else if (rows == SERIES_ROW) {
            readSeriesRow(row, line);
        } else {
            ownSession().ifPresent(session -> DataRows.giveLength(row, line, session));
        }
    }

    private static double mm(Matcher row, String group) {
        return 1000 * NumberScanner.parse(row.group(group));
    }

    private void readSeriesRow(Matcher row, int line) {
        try {
            SessionSink session = session(LocalDate.parse(row.group("date")), row.group("code"));
            baseline.ifPresentOrElse(
                    ends -> session.length(line, ends.group(1), ends.group(2), mm(row, "length"), mm(row, "sigma")),
                    () -> sink.reject(line, "the series has no baseline: Where names it in a first line, as # A/B"));
        } catch (DateTimeException e) {
            sink.reject(line, "a cell is not a date: '" + row.group("date") + "'");
        }
    }

    /** @param code the session's, or its database's two letters; null to name it after the file */
    private SessionSink session(LocalDate day, String code) {
        String name = code == null
                ? null
                : code.matches("[A-Z]{2}")
                        ? Names.session(day.format(DateTimeFormatter.ofPattern("yyMMMdd", Locale.ENGLISH)) + code)
                        : day.format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + code;
        return sink.session(name, day.atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC));
    }

    /** Only the path tells which session a table is of. A folder's date serves where the file's own name has none. */
    private Optional<SessionSink> ownSession() {
        if (!pathIsRead) {
            pathIsRead = true;
            try {
                MatchResult date = DATE.matcher(path)
                        .results()
                        .reduce((earlier, later) -> later)
                        .orElseThrow(() -> new DateTimeException("none"));
                LocalDate day = LocalDate.parse(date.group(1) + "-" + date.group(3) + "-" + date.group(4));
                sink.note(0, "Where's lengths have no epoch, so it is noon of the date in the file's path: " + day);
                ownSession = Optional.of(session(day, date.group(5)));
            } catch (DateTimeException e) {
                sink.warn(
                        0,
                        "the file gives no epoch: Where has it only in the file's name, so name it like vlbi-20240102-R11136-baseline_lengths.txt");
            }
        }
        return ownSession;
    }
}
