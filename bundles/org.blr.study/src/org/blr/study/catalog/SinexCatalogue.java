package org.blr.study.catalog;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Positions;
import org.blr.io.text.DescribedName;
import org.blr.io.text.NumberScanner;
import org.blr.io.text.SiteId;

/** Takes names, places, breaks and post-seismic terms from a SINEX: a frame, a list of discontinuities, or models. */
final class SinexCatalogue implements RowReader {
    private static final Pattern SEGMENT = Pattern.compile("(\\S+)\\s.*?(\\d+:\\d+:\\d+)\\s+(\\d+:\\d+:\\d+)(.*)");
    private static final Pattern ESTIMATE =
            Pattern.compile("\\d+\\s+(\\S+)\\s+(\\S+)\\s.*?(\\d+:\\d+:\\d+)\\s+(\\S+)\\s+\\d\\s*(\\S+).*");
    private static final Pattern TYPE = Pattern.compile("\\d+\\s+(\\S+).*");
    private static final Pattern PLACE =
            Pattern.compile("(-?\\d+) +(\\d+) +([\\d.]+) +(-?\\d+) +-?(\\d+) +-?([\\d.]+) +\\S+$");
    private static final Pattern VELOCITY_ALONE = Pattern.compile(" +V( .*)?");

    private final Entries entries;
    private final Segments segments = new Segments();
    private final PostSeismicEstimates postSeismic;
    private final Map<String, double[]> coordinates = new LinkedHashMap<>();
    private boolean declaresBreaks;
    private String block = "";
    private int lastLine;

    SinexCatalogue(Entries entries) {
        this.entries = entries;
        postSeismic = new PostSeismicEstimates(entries);
    }

    static boolean isMark(String text) {
        return text.startsWith("%=SNX") || text.startsWith("+SOLUTION/") || text.startsWith("+SITE/ID");
    }

    @Override
    public void read(Row row) {
        lastLine = row.number();
        String text = row.text();
        if (text.startsWith("+")) {
            block = text.substring(1).strip().split("\\s")[0];
            declaresBreaks |= block.startsWith("SOLUTION/DISCONTINUIT");
        } else if (text.startsWith("%ENDSNX") || text.startsWith("-" + block)) {
            block = "";
        } else if (!row.isComment() && !text.startsWith("-")) {
            readInBlock(row);
        }
    }

    private void readInBlock(Row row) {
        if (block.startsWith("SITE/ID")) {
            readSite(row);
        } else if (block.startsWith("SOLUTION/DISCONTINUIT") || block.startsWith("SOLUTION/EPOCHS")) {
            readSegment(row);
        } else if (block.startsWith("SOLUTION/ESTIMATE") || block.startsWith("SOLUTION/APRIORI")) {
            readEstimate(row);
        }
    }

    private void readSite(Row row) {
        SiteId site = SiteId.parse(row.line());
        if (site.vlbi()) {
            DescribedName.in(site.description())
                    .ifPresent(name -> entries.stations().describe(site.code(), name));
        }
        site.domes().ifPresent(domes -> entries.stations().domes(site.code(), domes));
        Matcher place = PLACE.matcher(row.text());
        if (place.find()) {
            entries.stations().roughPlace(site.code(), Position.geodetic(radians(place, 1), radians(place, 4)));
        }
    }

    private static double radians(Matcher place, int group) {
        double degrees = Math.abs(Double.parseDouble(place.group(group)))
                + Double.parseDouble(place.group(group + 1)) / 60
                + Double.parseDouble(place.group(group + 2)) / 3600;
        return Math.toRadians(place.group(group).startsWith("-") ? -degrees : degrees);
    }

    private void readSegment(Row row) {
        Matcher fields = row.expect(SEGMENT, "a start and an end of the form yy:ddd:sssss");
        if (fields.group(4).isEmpty()) {
            row.requireComplete();
        }
        double startMjd = Epochs.fromSinex(fields.group(2));
        double endMjd = Epochs.fromSinex(fields.group(3));
        if (block.startsWith("SOLUTION/EPOCHS")) {
            segments.add(fields.group(1), startMjd, endMjd);
        } else if (!VELOCITY_ALONE.matcher(fields.group(4)).matches()) {
            // V marks a change of velocity alone, which is no step.
            DoubleStream.of(startMjd, endMjd)
                    .filter(Double::isFinite)
                    .forEach(mjd -> entries.addBreak(fields.group(1), mjd));
        }
    }

    private void readEstimate(Row row) {
        String type = row.expect(TYPE, "a parameter's number and type").group(1);
        boolean coordinate = type.matches("STA[XYZ]");
        boolean postSeismicTerm = PostSeismicEstimates.isType(type) && block.startsWith("SOLUTION/ESTIMATE");
        if (!coordinate && !postSeismicTerm) {
            return;
        }
        row.requireComplete();
        Matcher fields = row.expect(ESTIMATE, "a parameter's station, epoch, unit and value");
        double value = NumberScanner.parse(fields.group(5));
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("'" + fields.group(5) + "' is no number");
        }
        if (coordinate) {
            coordinates
                    .computeIfAbsent(fields.group(2), code -> new double[] {Double.NaN, Double.NaN, Double.NaN})[
                    type.charAt(3) - 'X'] = value;
        } else {
            postSeismic.read(
                    type, fields.group(2), Epochs.parse(fields.group(3)), fields.group(4), value, row.number());
        }
    }

    @Override
    public void finish() {
        postSeismic.finish();
        if (!block.isEmpty()) {
            entries.warn(lastLine, "the catalogue is cut off: it ends inside " + block);
        }
        coordinates.forEach((code, xyz) -> {
            Position position = new Position(xyz[0], xyz[1], xyz[2]);
            if (Double.isNaN(position.normM())) {
                entries.warn(0, "a position lacks a coordinate: " + code);
            } else if (position.isNearSurface()) {
                entries.stations().place(code, position);
            } else {
                entries.warn(0, Positions.unitMistake(position, code));
            }
        });
        if (!declaresBreaks) {
            segments.addBreaksTo(entries);
        }
    }
}
