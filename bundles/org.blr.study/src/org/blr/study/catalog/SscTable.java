package org.blr.study.catalog;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Positions;

/** A reference frame as a table of station coordinates: a row of position, then one of velocity, for each segment. */
final class SscTable implements RowReader {
    private static final String DOMES = "(\\d{5}[SM]\\d{3}|-{9})";
    private static final String NUMBER = "\\s+(-?\\d*\\.\\d+)";
    private static final Pattern POSITION = Pattern.compile(
            DOMES + "\\s+(?:(\\S.*?)\\s+)?([A-Z]{1,5})\\s+(\\w{4}|0)" + NUMBER.repeat(3) + "((?:\\s.*)?)");
    /** VieVS does not repeat the DOMES number here. */
    private static final Pattern VELOCITY = Pattern.compile(DOMES + "?" + NUMBER.repeat(3) + "([\\s\\d.]*)");

    private static final String EPOCH = "\\s+(\\d+:\\d{3}:\\d{5})";

    /** The EPN adds each segment's own epoch. */
    private static final Pattern SIGMAS_AND_SPAN =
            Pattern.compile("[\\s\\d.*]*?(?:" + EPOCH.repeat(2) + "(?:" + EPOCH + ")?)?");

    private static final Pattern TITLE_EPOCH =
            Pattern.compile("(?i)EPOCH(?: OF)?[:=\\s]+(\\d{4}(?:-\\d\\d-\\d\\d)?)(\\.\\d+)?");

    private final Entries entries;
    private final Segments segments = new Segments();
    private boolean pastHeading;
    private double titleEpochMjd = Double.NaN;

    /** The last row of position, and its DOMES number, until its row of velocity comes. */
    private Optional<Segment> waiting = Optional.empty();

    private String waitingDomes = "";

    SscTable(Entries entries) {
        this.entries = entries;
    }

    static boolean isRow(String text) {
        return POSITION.matcher(text).matches();
    }

    @Override
    public void read(Row row) {
        pastHeading |= Character.isDigit(row.text().charAt(0)) || isRow(row.text());
        Matcher velocity = VELOCITY.matcher(row.text().matches(DOMES + ".*") ? row.text() : " " + row.text());
        Matcher title = TITLE_EPOCH.matcher(row.text());
        if (!pastHeading && title.find()) {
            double years = title.group(2) == null ? 0 : Double.parseDouble(title.group(2));
            titleEpochMjd = Epochs.parseStart(title.group(1)) + years * Epochs.DAYS_PER_YEAR;
        } else if (velocity.matches()) {
            if (velocity.group(5).isEmpty()) {
                row.requireComplete();
            }
            addWaiting(
                    velocity.group(1) == null || velocity.group(1).equals(waitingDomes)
                            ? Optional.of(Entries.position(velocity.group(2), velocity.group(3), velocity.group(4)))
                            : Optional.empty());
        } else if (pastHeading && !row.isComment() && !row.text().matches("-+")) {
            addWaiting(Optional.empty());
            readPosition(row);
        }
    }

    private void addWaiting(Optional<Position> velocity) {
        waiting.ifPresent(still -> entries.addSegment(
                new Segment(still.code(), still.span(), still.epochMjd(), still.position(), velocity)));
        waiting = Optional.empty();
    }

    private void readPosition(Row row) {
        Matcher fields = row.expect(POSITION, "DOMES NAME TECHNIQUE CODE X Y Z, as in an SSC table");
        Matcher dates = SIGMAS_AND_SPAN.matcher(fields.group(8));
        if (!dates.matches()) {
            throw new IllegalArgumentException("its segment has no start and end of the form yy:ddd:sssss");
        }
        // VieVS gives these two numbers to every antenna that has none.
        boolean unnumbered = fields.group(4).matches("0|9999") && fields.group(2) != null;
        String code = unnumbered ? fields.group(2) : fields.group(4);
        Position position = Entries.position(fields.group(5), fields.group(6), fields.group(7));
        if (!position.isNearSurface()) {
            throw new IllegalArgumentException(Positions.unitMistake(position, code));
        }
        Span span = Span.ALWAYS;
        if (dates.group(1) == null) {
            row.requireComplete();
        } else {
            span = new Span(Epochs.fromSinex(dates.group(1)), Epochs.fromSinex(dates.group(2)));
            segments.add(code, span);
        }
        double epochMjd = dates.group(3) == null ? titleEpochMjd : Epochs.fromSinex(dates.group(3));
        waiting = Optional.of(new Segment(code, span, epochMjd, position, Optional.empty()));
        waitingDomes = fields.group(1);
        if (!fields.group(1).equals("99999S000")) {
            entries.stations().domes(code, fields.group(1));
        }
        // Other frames than the IVS's give the name of the town here.
        boolean ivsName = fields.group(2) != null && fields.group(2).matches("[A-Z0-9_ -]{1,8}");
        if (ivsName && fields.group(3).equals("VLBI")) {
            entries.stations().describe(code, fields.group(2));
        }
    }

    @Override
    public void finish() {
        addWaiting(Optional.empty());
        segments.addBreaksTo(entries);
    }
}
