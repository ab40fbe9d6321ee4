package org.blr.study.catalog;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;

/** Lines of a station and its X, Y and Z in metres, which a comment may follow. */
final class PositionList implements RowReader {
    private static final String COORDINATE = TypedRows.GAP + "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";
    private static final Pattern ROW =
            Pattern.compile(TypedRows.STATION + COORDINATE.repeat(3) + "(?:[\\s,;]+[#\\p{L}].*)?");

    private static final double LEAST_RADIUS_KM = 6300;

    private final Entries entries;

    PositionList(Entries entries) {
        this.entries = entries;
    }

    /** A position in kilometres counts, so that its unit can be named as the mistake, but a date or a velocity does not. */
    static boolean isRow(String text) {
        Matcher fields = ROW.matcher(TypedRows.plain(text));
        return fields.matches() && position(fields).normM() > LEAST_RADIUS_KM;
    }

    private static Position position(Matcher fields) {
        return Entries.position(fields.group(2), fields.group(3), fields.group(4));
    }

    @Override
    public void read(Row row) {
        if (!TypedRows.holdsNothing(row)) {
            Matcher fields = ROW.matcher(TypedRows.plain(row.text()));
            if (!fields.matches()) {
                throw new IllegalArgumentException("expected STATION X Y Z, in metres");
            }
            entries.addSegment(
                    new Segment(fields.group(1), Span.ALWAYS, Double.NaN, position(fields), Optional.empty()));
        }
    }
}
