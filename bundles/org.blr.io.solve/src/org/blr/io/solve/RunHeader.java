package org.blr.io.solve;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;

/** What the head of a run's listing says: which session was solved, and when. */
final class RunHeader {
    /** A run's number: a year, the day of that year, the hour and the minute. Solve may leave leading zeros blank. */
    static final String NUMBER = " *(\\d{4,5})-([ \\d]{3}\\d)";

    private static final Pattern RUN = Pattern.compile("1? ?Run " + NUMBER);
    private static final Pattern DATABASE = Pattern.compile("Data base +(\\S+)");
    private static final Pattern LOCAL_TIME =
            Pattern.compile("Local time: +(\\d{4})\\.(\\d\\d)\\.(\\d\\d)-(\\d\\d):(\\d\\d):(\\d\\d)");
    /** One centre's files say both GSF and GSFC. */
    private static final Pattern CENTRE = Pattern.compile("Analysis center: +(\\p{Alnum}{3})");

    private static final Pattern STARTED = Pattern.compile("Session started on: +(\\d{7}\\.\\d+)\\s");
    private static final Pattern DURATION = Pattern.compile("(?:Actual|Nominal) duration: +(\\d+(?:\\.\\d*)?)\\s");

    /** Listings have had 'Session started on' since 1999, and those of 2027 and later all have a 'Local time'. */
    private static final int FIRST_OLD_YEAR_WITH_START = 1997;

    private Optional<Matcher> run = Optional.empty();
    private Optional<Matcher> localTime = Optional.empty();
    private Optional<String> database = Optional.empty();
    private Optional<String> centre = Optional.empty();
    private double startMjd = Double.NaN;
    private double durationS = Double.NaN;
    private int line;
    private boolean byNuSolve;

    /** Most lines are of no interest, so none is matched against a pattern before its first word fits. */
    void read(String text, int lineNumber) {
        if (text.startsWith("Local time:")) {
            localTime = find(LOCAL_TIME, text).or(() -> localTime);
        } else if (text.startsWith("Spool format:")) {
            byNuSolve = text.contains("SgLib");
        } else if (text.startsWith("Analysis center:")) {
            centre = find(CENTRE, text).map(named -> named.group(1));
        } else if (text.startsWith("Data base")) {
            database = databaseIn(text).or(() -> database);
            line = lineNumber;
        } else if (text.startsWith("Session started")) {
            find(STARTED, text)
                    .ifPresent(start -> startMjd = Double.parseDouble(start.group(1)) - Epochs.JULIAN_DATE_OF_MJD_ZERO);
        } else if (Double.isNaN(durationS) && (text.startsWith("Actual") || text.startsWith("Nominal"))) {
            find(DURATION, text).ifPresent(duration -> durationS = Double.parseDouble(duration.group(1)));
        } else if (run.isEmpty() && isRunHeading(text)) {
            run = find(RUN, text);
            line = line == 0 ? lineNumber : line;
        }
    }

    private static Instant timeOfClock(Matcher time) {
        int[] parts = new int[time.groupCount()];
        Arrays.setAll(parts, i -> Integer.parseInt(time.group(i + 1)));
        return LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5])
                .toInstant(ZoneOffset.UTC);
    }

    private static Optional<Matcher> find(Pattern pattern, String text) {
        return Optional.of(pattern.matcher(text)).filter(Matcher::lookingAt);
    }

    static Optional<String> databaseIn(String text) {
        return text.startsWith("Data base") ? find(DATABASE, text).map(named -> named.group(1)) : Optional.empty();
    }

    static boolean isRunHeading(String text) {
        return (text.startsWith("Run ") || text.startsWith("Run ", 1) || text.startsWith("Run ", 2))
                && find(RUN, text).isPresent();
    }

    boolean isOfAnotherRun(String heading) {
        return run.isPresent()
                && find(RUN, heading)
                        .filter(other -> !other.group(1).equals(run.get().group(1))
                                || !other.group(2).equals(run.get().group(2)))
                        .isPresent();
    }

    Optional<String> database() {
        return database;
    }

    boolean isByNuSolve() {
        return byNuSolve;
    }

    Optional<String> centre() {
        return centre;
    }

    /** Where the header starts, or zero if there is none. */
    int line() {
        return line;
    }

    boolean hasStart() {
        return !Double.isNaN(startMjd);
    }

    /** The global part of a solution names no session. */
    boolean isOfSession() {
        return hasStart() || database.isPresent();
    }

    /** The middle of the session, or NaN. */
    double epochMjd() {
        if (hasStart()) {
            return startMjd + (Double.isNaN(durationS) ? 0.5 : durationS / 2 / Epochs.SECONDS_PER_DAY);
        }
        return database.map(name -> Names.databaseMjd(Names.session(name)) + 1).orElse(Double.NaN);
    }

    /** @throws DateTimeException if the time is no date */
    Optional<Instant> solvedAt() {
        return localTime.map(RunHeader::timeOfClock).or(() -> run.map(this::timeOfNumber));
    }

    /** Until 1999 Solve counted the years of its runs from 1970, so 29100 is of 1999 or of 2029. */
    private Instant timeOfNumber(Matcher number) {
        int date = Integer.parseInt(number.group(1));
        int clock = Integer.parseInt(number.group(2).replace(' ', '0'));
        int oldYear = 1970 + date / 1000;
        boolean afterSession = Epochs.mjd(LocalDate.of(oldYear, 1, 1)) + date % 1000 + 1 >= epochMjd();
        boolean old = oldYear < 2000 && afterSession && (!hasStart() || oldYear >= FIRST_OLD_YEAR_WITH_START);
        return LocalDate.ofYearDay(old ? oldYear : Epochs.fullYear(date / 1000), date % 1000)
                .atTime(clock / 100, clock % 100)
                .toInstant(ZoneOffset.UTC);
    }
}
