package org.blr.study.catalog;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;

/** Lines of a station and a date, which a comment may follow. */
final class BreakList implements RowReader {
    private static final String CALENDAR_DATE =
            "\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d\\d?:[\\d:.]+(?:Z|[+-]\\d\\d:\\d\\d)?)?|\\d+:\\d{3}:\\d{5}";
    private static final String MJD_OR_YEAR = "(?:\\d{5}|(?:19|20|21)\\d\\d)(?:\\.\\d+)?";
    private static final Pattern DATED =
            Pattern.compile(TypedRows.STATION + TypedRows.GAP + "(" + CALENDAR_DATE + ")((?:[\\s,;].*)?)");

    /** Stricter, since a number alone could be part of a date that is written in another way. */
    private static final Pattern NUMBERED = Pattern.compile("([^\\s,;]+|(?=.{3,8}[\\s,;]+\\d{5})\\w+ \\d+)"
            + TypedRows.GAP + "(" + MJD_OR_YEAR + ")((?:[\\s,;]+[^\\d\\s,;].*)?)");

    /** A length or a coordinate, which shows a table of results. No comment on a break has one. */
    private static final Pattern MEASUREMENT = Pattern.compile("[\\s,;]-?\\d{6,}\\.\\d|[,;]\\d+\\.\\d{3,}[,;]\\d");

    /** Spreadsheets count days from 1900, so that their 2031 is the MJD of 1990. */
    private static final int LAST_SERIAL_DATE = 47_892;

    private final Entries entries;

    BreakList(Entries entries) {
        this.entries = entries;
    }

    static boolean isRow(String text) {
        return fields(text).isPresent();
    }

    private static Optional<Matcher> fields(String text) {
        String plain = TypedRows.plain(text);
        return Stream.of(DATED, NUMBERED)
                .map(form -> form.matcher(plain))
                .filter(row ->
                        row.matches() && !MEASUREMENT.matcher(row.group(3)).find())
                .findFirst();
    }

    @Override
    public void read(Row row) {
        if (!TypedRows.holdsNothing(row)) {
            Matcher fields = fields(row.text())
                    .orElseThrow(
                            () -> new IllegalArgumentException("expected STATION DATE, with the date as 2002-11-03"));
            double mjd = Epochs.parseStart(fields.group(2));
            entries.addBreak(fields.group(1), mjd);
            if (fields.group(2).matches("\\d{5}") && mjd < LAST_SERIAL_DATE) {
                entries.note(
                        row.number(),
                        "a number that may be a spreadsheet's date is taken as an MJD: " + fields.group(2) + " is "
                                + Epochs.date(mjd));
            }
        }
    }
}
