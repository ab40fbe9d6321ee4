package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.io.text.DescribedName;
import org.blr.io.text.NumberScanner;
import org.blr.io.text.SiteId;

/** Takes names, places, breaks and post-seismic terms from a SINEX: a frame, a list of discontinuities, or models. */
final class SinexCatalogue implements RowReader {
    private static final Pattern SEGMENT =
            Pattern.compile("(\\S+)(.*?)(?:\\s[A-Z])?\\s+(\\d+:\\d+:\\d+)\\s+(\\d+:\\d+:\\d+)(.*)");
    private static final Pattern ESTIMATE =
            Pattern.compile("\\d+\\s+(\\S+)\\s+(\\S+)(\\s.*?)(\\d+:\\d+:\\d+)\\s+(\\S+)\\s+\\d\\s*(\\S+).*");
    private static final Pattern TYPE = Pattern.compile("\\d+\\s+(\\S+).*");
    private static final Pattern PLACE =
            Pattern.compile("(-?\\d+) +(\\d+) +([\\d.]+) +(-?\\d+) +-?(\\d+) +-?([\\d.]+) +\\S+$");
    private static final Pattern BLOCK_END = Pattern.compile("-[A-Z_]+/");
    private static final Pattern VELOCITY_ALONE = Pattern.compile(" +V( .*)?");

    private final Entries entries;
    private final Segments segments = new Segments();
    private final PostSeismicEstimates postSeismic;
    private final SinexPositions estimates = new SinexPositions();
    private final SinexPositions apriori = new SinexPositions();
    private final Map<SinexPositions.Key, Span> spans = new HashMap<>();
    private final List<Map.Entry<SinexPositions.Key, Span>> observed = new ArrayList<>();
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
        } else if (!row.isComment() && !BLOCK_END.matcher(text).lookingAt()) {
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
        if (fields.group(5).isEmpty()) {
            row.requireComplete();
        }
        Span span = new Span(Epochs.fromSinex(fields.group(3)), Epochs.fromSinex(fields.group(4)));
        SinexPositions.Key key = SinexPositions.Key.of(fields.group(1), fields.group(2));
        if (block.startsWith("SOLUTION/EPOCHS")) {
            observed.add(Map.entry(key, span));
            spans.putIfAbsent(key, span);
        } else if (!VELOCITY_ALONE.matcher(fields.group(5)).matches()) {
            // V marks a change of velocity alone, which is no step.
            spans.put(key, span);
            DoubleStream.of(span.startMjd(), span.endMjd())
                    .filter(Double::isFinite)
                    .forEach(mjd -> entries.addBreak(key.code(), mjd));
        }
    }

    private void readEstimate(Row row) {
        String type = row.expect(TYPE, "a parameter's number and type").group(1);
        boolean estimated = block.startsWith("SOLUTION/ESTIMATE");
        if (!SinexPositions.isType(type) && !(estimated && PostSeismicEstimates.isType(type))) {
            return;
        }
        row.requireComplete();
        Matcher fields = row.expect(ESTIMATE, "a parameter's station, epoch, unit and value");
        double value = NumberScanner.parse(fields.group(6));
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("'" + fields.group(6) + "' is no number");
        }
        if (SinexPositions.isType(type)) {
            SinexPositions.Key key = SinexPositions.Key.of(fields.group(2), fields.group(3));
            (estimated ? estimates : apriori)
                    .read(type, key, Epochs.fromSinex(fields.group(4)), fields.group(5), value);
        } else {
            postSeismic.read(
                    type, fields.group(2), Epochs.parse(fields.group(4)), fields.group(5), value, row.number());
        }
    }

    @Override
    public void finish() {
        postSeismic.finish();
        if (!block.isEmpty()) {
            entries.warn(lastLine, "the catalogue is cut off: it ends inside " + block);
        }
        estimates.fillFrom(apriori);
        estimates.addTo(entries, key -> spans.getOrDefault(key, Span.ALWAYS));
        if (!declaresBreaks) {
            // A radio source has no point code, and its running number may be that of a station.
            observed.stream()
                    .filter(one -> !one.getKey().solution().startsWith("--") || estimates.has(one.getKey()))
                    .forEach(one -> segments.add(one.getKey().code(), one.getValue()));
            segments.addBreaksTo(entries);
        }
    }
}
