package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.io.text.NumberScanner;
import org.blr.io.text.SiteId;
import org.blr.study.catalog.Catalogue.Event;

/** Takes names, positions and breaks from a reference frame or a list of discontinuities. */
final class FrameSinex {
    private static final Pattern SEGMENT = Pattern.compile("\\s*(\\S+)\\s.*?(\\d+:\\d+:\\d+)\\s+(\\d+:\\d+:\\d+)(.*)");
    private static final Pattern COORDINATE =
            Pattern.compile("\\s*\\d+\\s+STA([XYZ])\\s+(\\S+)\\s.*?\\d+:\\d+:\\d+\\s+m\\s+\\d\\s*(\\S+).*");
    private static final Pattern PLACE =
            Pattern.compile("(-?\\d+) +(\\d+) +([\\d.]+) +(-?\\d+) +-?(\\d+) +-?([\\d.]+) +\\S+$");

    private record Segment(double startMjd, double endMjd, int line) {}

    private final Catalogue catalogue;
    private final String file;
    private final Map<String, List<Segment>> segments = new TreeMap<>();
    private final Map<String, double[]> coordinates = new LinkedHashMap<>();
    private final List<Event> declared = new ArrayList<>();
    private boolean hasDiscontinuities;
    private String block = "";

    FrameSinex(Catalogue catalogue, String file) {
        this.catalogue = catalogue;
        this.file = file;
    }

    /** Throws {@code DateTimeException} or {@code IllegalArgumentException} at a bad row. */
    void read(String text, int line) {
        if (text.startsWith("+")) {
            block = text.substring(1).strip();
            hasDiscontinuities |= block.startsWith("SOLUTION/DISCONTINUIT");
        } else if (text.strip().startsWith("-") || text.startsWith("*") || text.startsWith("%")) {
            block = text.strip().startsWith("-" + block) ? "" : block;
        } else if (block.startsWith("SITE/ID")) {
            readSite(text);
        } else if (block.startsWith("SOLUTION/DISCONTINUIT") || block.startsWith("SOLUTION/EPOCHS")) {
            readSegment(text, line);
        } else if (block.startsWith("SOLUTION/ESTIMATE") || block.startsWith("SOLUTION/APRIORI")) {
            Matcher row = COORDINATE.matcher(text);
            if (row.matches()) {
                coordinates
                                .computeIfAbsent(row.group(2), code -> new double[3])[
                                row.group(1).charAt(0) - 'X'] =
                        NumberScanner.parse(row.group(3));
            }
        }
    }

    private void readSite(String text) {
        SiteId site = SiteId.parse(text);
        catalogue.name(site.code(), site.name());
        Matcher place = PLACE.matcher(text);
        if (place.find()) {
            catalogue.roughPositions.put(site.code(), Position.geodetic(radians(place, 1), radians(place, 4)));
        }
    }

    private static double radians(Matcher place, int group) {
        double degrees = Math.abs(Double.parseDouble(place.group(group)))
                + Double.parseDouble(place.group(group + 1)) / 60
                + Double.parseDouble(place.group(group + 2)) / 3600;
        return Math.toRadians(place.group(group).startsWith("-") ? -degrees : degrees);
    }

    private void readSegment(String text, int line) {
        Matcher row = SEGMENT.matcher(text);
        if (!row.matches()) {
            throw new IllegalArgumentException("it has no start and end");
        }
        Segment segment = new Segment(Epochs.fromSinex(row.group(2)), Epochs.fromSinex(row.group(3)), line);
        if (block.startsWith("SOLUTION/EPOCHS")) {
            segments.computeIfAbsent(row.group(1), code -> new ArrayList<>()).add(segment);
        } else if (!row.group(4).matches(" +V( .*)?")) {
            // V marks a change of velocity alone, which is no step.
            DoubleStream.of(segment.startMjd(), segment.endMjd())
                    .filter(Double::isFinite)
                    .forEach(mjd -> declared.add(new Event(row.group(1), mjd, file, line)));
        }
    }

    void finish(boolean withBreaks) {
        coordinates.forEach((code, xyz) -> {
            Position position = new Position(xyz[0], xyz[1], xyz[2]);
            if (position.isNearSurface()) {
                catalogue.positions.put(code, position);
            } else {
                catalogue.problems.add(Problem.warning(file, 0, position.unitMistake(code)));
            }
        });
        if (withBreaks && hasDiscontinuities) {
            catalogue.breaks.addAll(declared);
        } else if (withBreaks) {
            segments.forEach(this::addBreaksBetween);
        }
    }

    /** A frame gives the last data before a break and the first after it, so the break goes half way. */
    private void addBreaksBetween(String code, List<Segment> unordered) {
        List<Segment> ordered = unordered.stream()
                .sorted(Comparator.comparingDouble(
                        segment -> Double.isNaN(segment.startMjd()) ? 0 : segment.startMjd()))
                .toList();
        for (int k = 1; k < ordered.size(); k++) {
            Segment after = ordered.get(k);
            DoubleStream.of(ordered.get(k - 1).endMjd(), after.startMjd())
                    .filter(Double::isFinite)
                    .average()
                    .ifPresent(mjd -> catalogue.breaks.add(new Event(code, mjd, file, after.line())));
        }
    }
}
