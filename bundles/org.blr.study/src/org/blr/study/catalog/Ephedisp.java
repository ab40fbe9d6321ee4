package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.io.text.NumberScanner;

/** Site displacements in L. Petrov's EPHEDISP format. Its sites' names mean nothing: they match stations by position. */
final class Ephedisp implements RowReader {
    private static final Pattern BEGIN = Pattern.compile("T begin\\s+(\\d{5})" + VievsLoading.NUMBER + ".*");
    private static final Pattern SAMPLE = Pattern.compile("T sample" + VievsLoading.NUMBER);
    private static final Pattern RADIUS = Pattern.compile("A" + VievsLoading.NUMBER);

    /** The format says that a record's own date is to be ignored, and its epoch found from its index. */
    private static final Pattern DISPLACEMENT =
            Pattern.compile("D([ \\d]{5}\\d).{36}\\s*(\\S.*?)" + VievsLoading.NUMBER.repeat(3));

    private static final int NAME_LETTERS = 8;
    private static final int NAME_COLUMN_IN_S = 3;
    private static final int NAME_COLUMN_IN_D = 45;

    private record Listed(String name, Position centre) {}

    private record Occasion(String name, double mjd) {}

    private record Values(int line, double[] upEastNorthMm) {}

    private final Entries entries;
    private final List<Listed> listed = new ArrayList<>();

    /** The published files give some names to two sites. Their D records come in the same order as the S records. */
    private final Map<Occasion, List<Values>> ofSharedNames = new LinkedHashMap<>();

    /** Chosen at the first D record. */
    private NeededSites.Choice sites = NeededSites.Choice.NONE;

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
            readSite(text);
        } else if (text.startsWith("T begin")) {
            Matcher fields = row.expect(BEGIN, "T begin MJD SECONDS");
            beginMjd = Integer.parseInt(fields.group(1)) + Double.parseDouble(fields.group(2)) / Epochs.SECONDS_PER_DAY;
        } else if (text.startsWith("T sample")) {
            intervalDays =
                    Double.parseDouble(row.expect(SAMPLE, "T sample DAYS").group(1));
        } else if (text.startsWith("A")) {
            radiusM = Double.parseDouble(row.expect(RADIUS, "A RADIUS").group(1));
        } else if (isMark(text)) {
            // Files may be joined end to end, and each lists its own sites.
            addSharedNames();
            listed.clear();
            sites = NeededSites.Choice.NONE;
        } else if (!row.isComment() && !text.startsWith("P") && !text.startsWith("T end")) {
            throw new IllegalArgumentException("EPHEDISP has no record that starts with '" + text.charAt(0) + "'");
        }
    }

    /** Half of a file's rows are these, so no pattern is used. */
    private void readSite(String text) {
        int nameEnd = Math.min(text.length(), NAME_COLUMN_IN_S + NAME_LETTERS);
        NumberScanner numbers = NumberScanner.of(text.substring(nameEnd));
        Position centre = new Position(numbers.nextNumber(), numbers.nextNumber(), numbers.nextNumber());
        if (!text.startsWith("S  ") || Double.isNaN(centre.normM())) {
            throw new IllegalArgumentException("expected S, a name of eight letters, and X Y Z");
        }
        listed.add(new Listed(text.substring(NAME_COLUMN_IN_S, nameEnd).strip(), centre));
    }

    private void chooseSites() {
        sites = entries.neededSites()
                .among(listed.stream()
                        .map(site -> new ModelSite(site.name, site.centre, radiusM))
                        .toList());
        if (sites.needed().isEmpty()) {
            entries.warn(lastLine, "no site is near a known station: it has " + Text.count(listed.size(), "site"));
        }
    }

    private void readDisplacement(Row row) {
        if (sites.all().size() < listed.size() && !Double.isNaN(radiusM)) {
            chooseSites();
        }
        if (isNotNeeded(row.text())) {
            return;
        }
        Matcher fields = row.expect(DISPLACEMENT, "D, an index, a date, a site, and up, east and north in metres");
        List<ModelSite> named = sites.byName().get(fields.group(2));
        if (Double.isNaN(beginMjd + intervalDays + radiusM) || named == null) {
            throw new IllegalArgumentException("the records T begin, T sample, A and the site's S must come before it");
        }
        row.requireComplete();
        double mjd = beginMjd + (Integer.parseInt(fields.group(1).strip()) - 1) * intervalDays;
        Values values = new Values(row.number(), VievsLoading.lastThreeMm(fields, 1000));
        if (named.size() == 1) {
            add(named.getFirst(), mjd, values);
        } else if (named.size() > 1) {
            ofSharedNames
                    .computeIfAbsent(new Occasion(fields.group(2), mjd), key -> new ArrayList<>())
                    .add(values);
        }
    }

    private boolean isNotNeeded(String text) {
        int end = NAME_COLUMN_IN_D + NAME_LETTERS;
        return text.length() > end
                && text.charAt(NAME_COLUMN_IN_D - 1) == ' '
                && text.charAt(end) == ' '
                && List.of()
                        .equals(sites.byName()
                                .get(text.substring(NAME_COLUMN_IN_D, end).strip()));
    }

    private void add(ModelSite site, double mjd, Values values) {
        double[] mm = values.upEastNorthMm;
        if (sites.needed().contains(site)) {
            entries.modelSites().add(site, mjd, mm[1], mm[2], mm[0]);
        }
    }

    private void addSharedNames() {
        ofSharedNames.forEach((occasion, rows) -> {
            List<ModelSite> named = sites.byName().get(occasion.name);
            boolean together = named.stream()
                    .allMatch(site -> site.reaches(named.getFirst().centre()));
            try {
                if (rows.size() > named.size() || rows.size() < named.size() && !together) {
                    throw new IllegalArgumentException(named.size() + " sites are called " + occasion.name
                            + ", which has " + Text.count(rows.size(), "displacement") + " at this epoch");
                }
                for (int i = 0; i < named.size(); i++) {
                    add(named.get(i), occasion.mjd, rows.get(Math.min(i, rows.size() - 1)));
                }
            } catch (IllegalArgumentException e) {
                entries.reject(rows.getFirst().line, e.getMessage());
            }
        });
        ofSharedNames.clear();
    }

    @Override
    public void finish() {
        addSharedNames();
        if (!ended) {
            entries.warn(lastLine, "the file is cut off: its last line does not repeat its first");
        }
    }
}
