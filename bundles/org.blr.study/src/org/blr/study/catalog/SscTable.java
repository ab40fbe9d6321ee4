package org.blr.study.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;

/** A reference frame as a table of station coordinates: a row of position, then one of velocity, for each segment. */
final class SscTable implements RowReader {
    private static final String DOMES = "(\\d{5}[SM]\\d{3}|-{9})";
    private static final String NUMBER = "\\s+(-?\\d*\\.\\d+)";
    private static final Pattern POSITION = Pattern.compile(
            DOMES + "\\s+(?:(\\S.*?)\\s+)?([A-Z]{1,5})\\s+(\\w{4})" + NUMBER.repeat(3) + "((?:\\s.*)?)");
    private static final Pattern VELOCITY = Pattern.compile(DOMES + NUMBER.repeat(3) + "[\\s\\d.]*");
    private static final Pattern SIGMAS_AND_SPAN =
            Pattern.compile("[\\s\\d.*]*(?:\\s(\\d+:\\d{3}:\\d{5})\\s+(\\d+:\\d{3}:\\d{5}))?");

    private final Entries entries;
    private final Segments segments = new Segments();
    private boolean pastHeading;

    SscTable(Entries entries) {
        this.entries = entries;
    }

    static boolean isRow(String text) {
        return POSITION.matcher(text).matches();
    }

    @Override
    public void read(Row row) {
        pastHeading |= Character.isDigit(row.text().charAt(0));
        boolean rule = row.text().matches("-+");
        if (!pastHeading && !isRow(row.text())
                || rule
                || row.isComment()
                || VELOCITY.matcher(row.text()).matches()) {
            return;
        }
        Matcher fields = row.expect(POSITION, "DOMES NAME TECHNIQUE CODE X Y Z, as in an SSC table");
        Matcher span = SIGMAS_AND_SPAN.matcher(fields.group(8));
        if (!span.matches()) {
            throw new IllegalArgumentException("its segment has no start and end of the form yy:ddd:sssss");
        }
        String code = fields.group(4);
        if (span.group(1) == null) {
            row.requireComplete();
        } else {
            segments.add(code, Epochs.fromSinex(span.group(1)), Epochs.fromSinex(span.group(2)));
        }
        entries.stations().place(code, Entries.position(fields.group(5), fields.group(6), fields.group(7)));
        entries.stations().domes(code, fields.group(1));
        // Other frames than the IVS's give the name of the town here.
        boolean ivsName = fields.group(2) != null && fields.group(2).matches("[A-Z0-9_ -]{1,8}");
        if (ivsName && fields.group(3).equals("VLBI")) {
            entries.stations().describe(code, fields.group(2));
        }
    }

    @Override
    public void finish() {
        segments.addBreaksTo(entries);
    }
}
