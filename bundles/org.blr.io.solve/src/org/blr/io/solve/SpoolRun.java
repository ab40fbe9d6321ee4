package org.blr.io.solve;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.io.ImportSink;
import org.blr.io.Lines;
import org.blr.io.SessionSink;

/** One session's part of a spool file. */
final class SpoolRun {
    private static final Pattern RUN = Pattern.compile("1? ?Run (\\d\\d)(\\d{3})-(\\d\\d)(\\d\\d)");
    private static final Pattern DATABASE = Pattern.compile("Data base +(\\S+)");
    private static final Pattern LOCAL_TIME =
            Pattern.compile("Local time: +(\\d{4})\\.(\\d\\d)\\.(\\d\\d)-(\\d\\d:\\d\\d:\\d\\d)");
    private static final Pattern STARTED = Pattern.compile("Session started on: +(\\d{7}\\.\\d+)\\s");
    private static final Pattern DURATION = Pattern.compile("(?:Actual|Nominal) duration: +(\\d+(?:\\.\\d*)?)\\s");
    private static final Pattern ROW =
            Pattern.compile("(\\S.{0,30}?)\\s+to\\s+(\\S.{0,30}?)\\s(\\s*+(?:\\d*+\\.\\d|\\*{3}).*)");
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d{6}\\.\\d\\d\\s");

    /** What nuSolve prints for a variance that came out negative. */
    private static final double PLACEHOLDER_SIGMA_MM = 1000;

    private static final double SINGULAR_SIGMA_MM = 1e5;

    private enum Place {
        OUTSIDE,
        HEADING,
        ROWS,
        AFTER_ROWS
    }

    private final ImportSink sink;
    private Place place = Place.OUTSIDE;
    private String runHeading;
    private String database;
    private int firstLine;
    private Instant solvedAt;
    private double startMjd = Double.NaN;
    private double durationS = Double.NaN;
    private int rows;
    private SessionSink session;

    SpoolRun(ImportSink sink) {
        this.sink = sink;
    }

    /** Each page repeats the run's heading, so only another run or database, or a heading after the table, ends it. */
    boolean isEndedBy(String text) {
        if (text.startsWith("Data base")) {
            Matcher named = DATABASE.matcher(text);
            return database != null && named.lookingAt() && (rows > 0 || !database.equals(named.group(1)));
        }
        return database != null
                && text.contains("Run ")
                && find(RUN, text)
                        .filter(run -> rows > 0
                                || runHeading != null
                                        && !runHeading.equals(
                                                run.group(1) + run.group(2) + run.group(3) + run.group(4)))
                        .isPresent();
    }

    void read(String text, Lines lines) {
        if (text.contains("Baseline information for run")) {
            place = Place.HEADING;
            firstLine = firstLine == 0 ? lines.number() : firstLine;
        } else if (text.contains("Baseline velocity")
                || text.startsWith("1 ") && !ROW.matcher(text).matches()) {
            place = Place.OUTSIDE;
        } else if (place != Place.OUTSIDE && !text.isEmpty() && !text.startsWith("Monument to")) {
            readTable(text, lines);
        }
        if (place != Place.ROWS && !text.isEmpty() && "1RDLSAN".indexOf(text.charAt(0)) >= 0) {
            readHeader(text, lines.number());
        }
    }

    private void readHeader(String text, int line) {
        try {
            find(RUN, text).ifPresent(run -> {
                firstLine = firstLine == 0 ? line : firstLine;
                if (runHeading == null) {
                    runHeading = run.group(1) + run.group(2) + run.group(3) + run.group(4);
                    solvedAt = LocalDate.ofYearDay(
                                    Epochs.fullYear(Integer.parseInt(run.group(1))), Integer.parseInt(run.group(2)))
                            .atTime(Integer.parseInt(run.group(3)), Integer.parseInt(run.group(4)))
                            .toInstant(ZoneOffset.UTC);
                }
            });
            find(LOCAL_TIME, text)
                    .ifPresent(time -> solvedAt = Instant.parse(
                            time.group(1) + "-" + time.group(2) + "-" + time.group(3) + "T" + time.group(4) + "Z"));
        } catch (DateTimeException e) {
            sink.note(line, "the time of the run is not a date");
        }
        find(DATABASE, text).ifPresent(named -> {
            database = named.group(1);
            firstLine = line;
        });
        find(STARTED, text)
                .ifPresent(start -> startMjd = Double.parseDouble(start.group(1)) - Epochs.JULIAN_DATE_OF_MJD_ZERO);
        find(DURATION, text)
                .ifPresent(duration ->
                        durationS = Double.isNaN(durationS) ? Double.parseDouble(duration.group(1)) : durationS);
    }

    private static Optional<Matcher> find(Pattern pattern, String text) {
        return Optional.of(pattern.matcher(text)).filter(Matcher::lookingAt);
    }

    private void readTable(String text, Lines lines) {
        Matcher row = ROW.matcher(text);
        double[] numbers = row.matches() ? SolveFields.numbers(row.group(3)) : new double[0];
        boolean inRows = place == Place.ROWS || place == Place.HEADING;
        if (!lines.isComplete() && (inRows || numbers.length > 0)) {
            sink.warn(lines.number(), "the file is cut off: it ends inside the baseline table, so rows may be missing");
        }
        if (numbers.length > 4) {
            place = Place.ROWS;
            rows++;
            readRow(name(row.group(1)), name(row.group(2)), numbers, lines.number());
        } else if (inRows && (row.matches() || LONG_NUMBER.matcher(text).find())) {
            rows++;
            sink.reject(lines.number(), "a row of the baseline table is incomplete");
        } else if (place == Place.ROWS) {
            place = Place.AFTER_ROWS;
        }
    }

    private static String name(String withMonument) {
        return withMonument.substring(0, SolveFields.nameEnd(withMonument + " "));
    }

    /** The value is that under "Vector mag" and the sigma that after "Length": nuSolve gets the other two wrong. */
    private void readRow(String station1, String station2, double[] numbers, int line) {
        String baseline = Names.baseline(Names.station(station1), Names.station(station2));
        double sigmaMm = numbers[3];
        if (!(Math.abs(numbers[0] - numbers[2]) <= 0.1 * numbers[0])) {
            sink.reject(line, "a row of the baseline table is damaged: the two lengths of " + baseline + " disagree");
        } else if (sigmaMm == PLACEHOLDER_SIGMA_MM) {
            sink.reject(line, "the sigma is 1000.00, nuSolve's placeholder for a negative variance: " + baseline);
        } else if (sigmaMm > SINGULAR_SIGMA_MM) {
            sink.reject(
                    line,
                    "the solution is singular: the sigma of " + baseline + " is " + Text.fixed(sigmaMm / 1000, 0)
                            + " m");
        } else if (session != null || openSession(line)) {
            session.length(line, station1, station2, numbers[0], sigmaMm);
        }
    }

    private boolean openSession(int line) {
        double epochMjd = startMjd + (Double.isNaN(durationS) ? 0.5 : durationS / 2 / Epochs.SECONDS_PER_DAY);
        if (Double.isNaN(epochMjd) && database != null) {
            epochMjd = Names.databaseMjd(Names.session(database)) + 1;
            sink.note(line, "there is no 'Session started on', so the epoch comes from the database's name");
        }
        if (Double.isNaN(epochMjd)) {
            sink.reject(line, "the session has no epoch");
            return false;
        }
        session = sink.session(database, Epochs.instant(epochMjd), solvedAt);
        return true;
    }

    void finish() {
        if (rows == 0 && firstLine > 0) {
            sink.warn(
                    firstLine,
                    "there is no 'Baseline information' table"
                            + (database == null ? "" : ": " + Names.session(database)));
        }
    }
}
