package org.blr.study.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Names;

/** Non-tidal loading as TU Wien publishes it for VieVS: a name, an MJD, and up, east and north in metres. */
record VievsLoading(Entries entries) implements RowReader {
    static final String NUMBER = "\\s+([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";

    private static final Pattern ROW =
            Pattern.compile("(\\S+(?: {1,4}\\w+)??)\\s+(\\d{5}(?:\\.\\d*)?)" + NUMBER.repeat(3));

    /** Loading moves a station by a few centimetres at most. */
    private static final double LARGEST_M = 0.3;

    /** A name, a number and a position look alike, but for their size. */
    static boolean isRow(String text) {
        Matcher fields = ROW.matcher(text);
        return fields.matches() && Math.abs(Double.parseDouble(fields.group(3))) < 1000;
    }

    @Override
    public void read(Row row) {
        if (!row.isComment() && !row.text().startsWith("!")) {
            Matcher fields = row.expect(ROW, "NAME MJD UP EAST NORTH, in metres");
            addUpEastNorth(entries, row, Names.station(fields.group(1)), Double.parseDouble(fields.group(2)), fields);
        }
    }

    /** @param fields whose last three groups are up, east and north in metres */
    static void addUpEastNorth(Entries entries, Row row, String site, double mjd, Matcher fields) {
        row.requireComplete();
        int north = fields.groupCount();
        entries.modelSites()
                .add(site, mjd, mm(fields.group(north - 1)), mm(fields.group(north)), mm(fields.group(north - 2)));
    }

    private static double mm(String metres) {
        double value = Double.parseDouble(metres);
        if (Math.abs(value) > LARGEST_M) {
            throw new IllegalArgumentException(
                    "a displacement of " + metres + " m is too large; this layout is in metres");
        }
        return 1000 * value;
    }
}
