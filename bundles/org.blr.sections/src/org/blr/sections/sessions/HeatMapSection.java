package org.blr.sections.sessions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.ColourScale;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Panel;
import org.blr.results.Misfits;
import org.blr.results.Misfits.Misfit;
import org.blr.results.SolutionFindings;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.BuiltInSection;
import org.osgi.service.component.annotations.Component;

/** Stations by sessions: who was bad when. */
@Component(service = Section.class, property = "service.ranking:Integer=75")
public final class HeatMapSection extends BuiltInSection {
    private static final int MOST_ROWS = 50;

    /** More would be narrower than a pixel, and hide a single bad session. */
    private static final int MOST_COLUMNS = 400;

    /** Colours end at this many times the usual residual, so that one blunder does not pale all the rest. */
    private static final double TOP_OVER_USUAL = 8;

    public HeatMapSection() {
        super("heat-map", "Stations by sessions");
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return chart(findings).stream().toList();
    }

    /** Empty without residuals. */
    private static Optional<Chart> chart(SolutionFindings findings) {
        Misfits misfits = findings.misfits(MOST_ROWS);
        if (!(misfits.usualMm() > 0)) {
            return Optional.empty();
        }
        Repeatabilities table = findings.table();
        int[] sessions = misfits.stations().stream()
                .flatMap(station -> station.sessions().stream())
                .mapToInt(Misfit::session)
                .distinct()
                .sorted()
                .toArray();
        int width = Math.ceilDiv(sessions.length, MOST_COLUMNS);
        List<Dot> cells = new ArrayList<>();
        for (int row = 0; row < misfits.stations().size(); row++) {
            Misfits.OfStation station = misfits.stations().get(row);
            SortedMap<Integer, Misfit> worst = new TreeMap<>();
            station.sessions()
                    .forEach(misfit -> worst.merge(
                            Arrays.binarySearch(sessions, misfit.session()) / width, misfit, HeatMapSection::worse));
            for (Map.Entry<Integer, Misfit> entry : worst.entrySet()) {
                cells.add(cell(
                        entry.getKey(),
                        row,
                        new Subject(
                                station.station(),
                                null,
                                table.sessionName(entry.getValue().session())),
                        entry.getValue()));
            }
        }
        List<String> columns = IntStream.range(0, Math.ceilDiv(sessions.length, width))
                .mapToObj(column ->
                        Epochs.date(table.session(sessions[column * width]).getEpochMjd()))
                .toList();
        int ranked = findings.stationFindings().ranks().size();
        String title = findings.title() + ": "
                + (ranked > MOST_ROWS
                        ? "the " + MOST_ROWS + " worst of " + ranked + " stations"
                        : "stations, worst first,")
                + (width > 1 ? " by the worst of each " + width + " sessions" : " by session");
        ColourScale colours = ColourScale.rising(
                (misfits.fromPositions() ? "3-D residual" : "Median residual of its lengths")
                        + ", scaled down for a large formal error [mm]",
                0,
                TOP_OVER_USUAL * misfits.usualMm());
        Chart map = Chart.heatMap(
                "heat-map",
                title,
                columns,
                misfits.stations().stream().map(Misfits.OfStation::station).toList(),
                cells,
                colours);
        Panel panel = map.panels().getFirst().withCaption("Sessions are evenly spaced, so the dates are not to scale");
        return Optional.of(
                Chart.stacked(map.id(), title, map.x(), List.of(panel))
                        .withColours(colours)
                        .withCaption(
                                "Each cell is one station in one session, and is darker the farther the station was from its fitted motion. A blank means that it did not take part."));
    }

    /** One that counts goes before one that does not. */
    private static Misfit worse(Misfit first, Misfit second) {
        Comparator<Misfit> order = Comparator.comparing(misfit -> misfit.status() == PointStatus.USED);
        return order.thenComparingDouble(Misfit::sizeMm).compare(first, second) >= 0 ? first : second;
    }

    private static Dot cell(int column, int row, Subject subject, Misfit misfit) {
        Dot dot = Dot.of(column, row, subject);
        String off = Text.fixed(misfit.residualMm(), 1) + " mm off";
        return misfit.status() == PointStatus.USED
                ? dot.withValue(misfit.sizeMm()).withNote(off)
                : dot.withNote(off + "; left out: " + misfit.status().label());
    }
}
