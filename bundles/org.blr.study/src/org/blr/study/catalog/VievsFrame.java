package org.blr.study.catalog;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;
import org.blr.base.support.Epochs;

/** A reference frame as VieVS keeps it: name, position, velocity, and the MJD of its epoch, start and end. */
final class VievsFrame implements RowReader {
    private static final String COORDINATE = "\\s+(-?\\d+\\.\\d*)";
    private static final String VELOCITY = "\\s+(-?\\d+(?:\\.\\d*)?)";
    private static final String MJD = "\\s+((?:0|\\d{5})(?:\\.\\d*)?)";
    private static final Pattern ROW = Pattern.compile(
            "(\\S+(?: {1,4}\\w+)??)" + COORDINATE.repeat(3) + VELOCITY.repeat(3) + MJD.repeat(3) + "(?:\\s.*)?");
    private static final double OPEN_END_MJD = 99999;

    private final Entries entries;
    private final Segments segments = new Segments();

    VievsFrame(Entries entries) {
        this.entries = entries;
    }

    static boolean isRow(String text) {
        return ROW.matcher(text).matches();
    }

    @Override
    public void read(Row row) {
        if (row.isComment()) {
            return;
        }
        Matcher fields = row.expect(ROW, "NAME X Y Z VX VY VZ EPOCH START END, as in a frame of VieVS");
        Position place = Entries.position(fields.group(2), fields.group(3), fields.group(4));
        // VieVS lists a station whose place it does not know with zeros.
        if (place.normM() > 0) {
            Span span = new Span(limitMjd(fields.group(9)), limitMjd(fields.group(10)));
            Position velocity = Entries.position(fields.group(5), fields.group(6), fields.group(7));
            entries.addSegment(
                    new Segment(fields.group(1), span, limitMjd(fields.group(8)), place, Optional.of(velocity)));
            segments.add(fields.group(1), span);
        }
    }

    private static double limitMjd(String text) {
        double mjd = Double.parseDouble(text);
        return mjd == 0 || mjd == OPEN_END_MJD ? Double.NaN : Epochs.parse(text);
    }

    @Override
    public void finish() {
        segments.addBreaksTo(entries);
    }
}
