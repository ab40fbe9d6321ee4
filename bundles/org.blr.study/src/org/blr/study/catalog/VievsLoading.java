package org.blr.study.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;

/**
 * Non-tidal loading as TU Wien publishes it for VieVS: a name, an MJD, and up, east and north in metres. Other series
 * have the same shape, so a heading that gives another order or unit is followed.
 */
final class VievsLoading implements RowReader {
    static final String NUMBER = "\\s+([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";
    private static final Pattern ROW =
            Pattern.compile("(\\S+(?: {1,4}\\w+)??)\\s+(\\d{5}(?:\\.\\d*)?)" + NUMBER.repeat(3));

    /** Loading moves a station by a few centimetres at most. */
    private static final double LARGEST_MM = 300;

    private final Entries entries;
    private LoadingHeading heading = LoadingHeading.OF_VIEVS;
    private boolean pastHeading;

    VievsLoading(Entries entries) {
        this.entries = entries;
    }

    /** A name, a number and a position look alike, but for their size. */
    static boolean isRow(String text) {
        Matcher fields = ROW.matcher(text);
        return fields.matches() && Math.abs(Double.parseDouble(fields.group(3))) < 1000;
    }

    @Override
    public void read(Row row) {
        boolean comment = row.isComment() || row.text().startsWith("!");
        if (comment || !pastHeading && !isRow(row.text())) {
            try {
                var given = LoadingHeading.in(row.text());
                heading = given.orElse(heading);
                if (comment || given.isPresent()) {
                    return;
                }
            } catch (IllegalArgumentException e) {
                throw new UnusableInputException(entries.file() + ":" + row.number() + ": " + e.getMessage(), e);
            }
        }
        Matcher fields = row.expect(ROW, "NAME MJD UP EAST NORTH, in metres");
        row.requireComplete();
        pastHeading = true;
        double[] mm = lastThreeMm(fields, heading.mmPerUnit());
        entries.modelSites()
                .add(
                        ModelSite.named(Names.station(fields.group(1))),
                        Double.parseDouble(fields.group(2)),
                        mm[heading.east()],
                        mm[heading.north()],
                        mm[heading.up()]);
    }

    static double[] lastThreeMm(Matcher fields, double mmPerUnit) {
        double[] mm = new double[3];
        for (int i = 0; i < 3; i++) {
            String written = fields.group(fields.groupCount() - 2 + i);
            mm[i] = mmPerUnit * Double.parseDouble(written);
            if (mmPerUnit == 1000 && Math.abs(mm[i]) > LARGEST_MM) {
                throw new IllegalArgumentException(
                        "a displacement of " + written + " m is too large; this layout is in metres");
            }
        }
        return mm;
    }
}
