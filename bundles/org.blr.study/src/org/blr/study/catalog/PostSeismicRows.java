package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;
import org.blr.io.text.NumberScanner;
import org.blr.model.study.Direction;

/** ITRF's post-seismic models as a table: for each earthquake at a station, a row for east, north and up. */
final class PostSeismicRows implements RowReader {
    private static final Pattern EARTHQUAKE = Pattern.compile("(\\S+)\\s.*?(\\d+:\\d{3}:\\d{5})\\s+(E\\s+\\d.*)");
    private static final Pattern COMPONENT = Pattern.compile("([ENU])\\s+(\\d)((?:\\s.*)?)");

    /** A whole row ends in the kind 0, in the technique, or in a time with ITRF's four decimals. */
    private static final Pattern WHOLE = Pattern.compile("(?:.*\\s)?[ENU]\\s+0|.*(?:\\.\\d{4,}|\\s\\p{Alpha}{3,})");

    /** For each of ITRF's model kinds, whether each of its terms is logarithmic or exponential. */
    private static final List<String> TERMS_OF_KIND = List.of("", "L", "E", "LE", "EE", "LL");

    private record Earthquake(String station, double mjd) {}

    private final Entries entries;
    private final Set<Direction> directions = EnumSet.noneOf(Direction.class);
    private Optional<Earthquake> earthquake = Optional.empty();
    private int lastLine;

    PostSeismicRows(Entries entries) {
        this.entries = entries;
    }

    static boolean isRow(String text) {
        return EARTHQUAKE.matcher(text).matches();
    }

    @Override
    public void read(Row row) {
        if (row.isComment()) {
            return;
        }
        lastLine = row.number();
        Matcher first = EARTHQUAKE.matcher(row.text());
        boolean starts = first.matches();
        Matcher component = COMPONENT.matcher(starts ? first.group(3) : row.text());
        boolean readable = component.matches();
        if (starts || !readable) {
            // The north and up rows of a damaged entry must not go to the station before it.
            earthquake = Optional.empty();
            directions.clear();
        }
        if (!readable) {
            throw new IllegalArgumentException("expected a post-seismic model in ITRF's form");
        }
        if (starts) {
            earthquake = Optional.of(new Earthquake(first.group(1), Epochs.parse(first.group(2))));
        }
        Direction direction = Direction.get("ENU".indexOf(component.group(1)));
        if (earthquake.isEmpty() || !directions.add(direction)) {
            throw new IllegalArgumentException("it follows no earthquake");
        }
        if (!WHOLE.matcher(row.text()).matches()) {
            row.requireComplete();
        }
        readTerms(
                earthquake.get(),
                direction,
                Integer.parseInt(component.group(2)),
                NumberScanner.of(component.group(3)));
    }

    private void readTerms(Earthquake cause, Direction direction, int kind, NumberScanner numbers) {
        if (kind >= TERMS_OF_KIND.size()) {
            throw new IllegalArgumentException("there is no model kind " + kind);
        }
        List<Entries.Decay> terms = new ArrayList<>();
        for (char shape : TERMS_OF_KIND.get(kind).toCharArray()) {
            terms.add(new Entries.Decay(
                    cause.station(), cause.mjd(), direction, shape == 'L', numbers.nextNumber(), numbers.nextNumber()));
        }
        terms.forEach(entries.decays()::add);
    }

    @Override
    public void finish() {
        if (directions.contains(Direction.NORTH) && !directions.contains(Direction.UP)) {
            entries.warn(lastLine, "the catalogue is cut off: its last earthquake has no row for up");
        }
    }
}
