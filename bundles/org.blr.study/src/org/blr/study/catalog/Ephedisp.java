package org.blr.study.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;
import org.blr.base.support.Epochs;

/** Site displacements in L. Petrov's EPHEDISP format. Its sites' names mean nothing: they match stations by position. */
final class Ephedisp implements RowReader {
    private static final Pattern BEGIN = Pattern.compile("T begin\\s+(\\d{5})" + VievsLoading.NUMBER + ".*");
    private static final Pattern SAMPLE = Pattern.compile("T sample" + VievsLoading.NUMBER);
    private static final Pattern RADIUS = Pattern.compile("A" + VievsLoading.NUMBER);
    private static final Pattern SITE = Pattern.compile("S  (.{8})" + VievsLoading.NUMBER.repeat(3) + "(?:\\s.*)?");

    /** The format says that a record's own date is to be ignored, and its epoch found from its index. */
    private static final Pattern DISPLACEMENT =
            Pattern.compile("D([ \\d]{5}\\d).{36}\\s*(\\S.*?)" + VievsLoading.NUMBER.repeat(3));

    private final Entries entries;

    /** Empty for a name that the file gives to two places. */
    private final Map<String, Optional<Position>> sites = new HashMap<>();

    private double beginMjd = Double.NaN;
    private double intervalDays = Double.NaN;
    private double radiusM = Double.NaN;
    private boolean ended;
    private int lastLine;

    Ephedisp(Entries entries) {
        this.entries = entries;
    }

    static boolean isMark(String text) {
        return text.startsWith("EPHEDISP ");
    }

    @Override
    public void read(Row row) {
        String text = row.text();
        ended = row.isComment() ? ended : isMark(text);
        lastLine = row.number();
        if (text.startsWith("D")) {
            readDisplacement(row);
        } else if (text.startsWith("S")) {
            readSite(row);
        } else if (text.startsWith("T begin")) {
            Matcher fields = row.expect(BEGIN, "T begin MJD SECONDS");
            beginMjd = Integer.parseInt(fields.group(1)) + Double.parseDouble(fields.group(2)) / Epochs.SECONDS_PER_DAY;
        } else if (text.startsWith("T sample")) {
            intervalDays =
                    Double.parseDouble(row.expect(SAMPLE, "T sample DAYS").group(1));
        } else if (text.startsWith("A")) {
            radiusM = Double.parseDouble(row.expect(RADIUS, "A RADIUS").group(1));
        } else if (!ended && !row.isComment() && !text.startsWith("P") && !text.startsWith("T end")) {
            throw new IllegalArgumentException("EPHEDISP has no record that starts with '" + text.charAt(0) + "'");
        }
    }

    private void readSite(Row row) {
        Matcher fields = row.expect(SITE, "S, a name of eight letters, and X Y Z");
        String site = fields.group(1).strip();
        Optional<Position> place = Optional.of(Entries.position(fields.group(2), fields.group(3), fields.group(4)));
        if (sites.merge(site, place, (one, other) -> one.equals(other) ? one : Optional.empty())
                .isEmpty()) {
            throw new IllegalArgumentException("two places are called " + site + ", so neither is used");
        }
    }

    private void readDisplacement(Row row) {
        Matcher fields = row.expect(DISPLACEMENT, "D, an index, a date, a site, and up, east and north in metres");
        String site = fields.group(2);
        if (Double.isNaN(beginMjd + intervalDays + radiusM) || !sites.containsKey(site)) {
            throw new IllegalArgumentException("the records T begin, T sample, A and the site's S must come before it");
        }
        double mjd = beginMjd + (Integer.parseInt(fields.group(1).strip()) - 1) * intervalDays;
        sites.get(site).ifPresent(place -> {
            entries.modelSites().place(site, place, radiusM);
            VievsLoading.addUpEastNorth(entries, row, site, mjd, fields);
        });
    }

    @Override
    public void finish() {
        if (!ended) {
            entries.warn(lastLine, "the file is cut off: its last line does not repeat its first");
        }
    }
}
