package org.blr.sections.offsets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.findings.LocalAxis;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.SolutionFindings;
import org.blr.results.offsets.Twins;
import org.blr.results.series.Measured;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.MeasuredColumns;
import org.blr.sections.common.Words;
import org.blr.sections.positions.PositionCharts;
import org.osgi.service.component.annotations.Component;

/** Telescopes at one site against each other. It has nothing to show where there are none. */
@Component(service = Section.class, property = "service.ranking:Integer=53")
public final class TwinsSection extends BuiltInSection {
    /** With fewer, a share of the variance is uncertain by more than a third. */
    private static final int SESSIONS_FOR_A_SHARE = 20;

    private static final int MOST_CHARTS = 12;

    public TwinsSection() {
        super("twins", "Twin telescopes");
    }

    /** Of the pair with most sessions, where the frame says what their difference should be. */
    @Override
    public List<String> sentences(SolutionFindings findings) {
        return busiestFirst(findings)
                .filter(pair -> pair.getFirst().lessFrame())
                .limit(1)
                .map(pair -> sentence(pair.getLast(), pair))
                .toList();
    }

    /** Each pair has a part between each two of its breaks. */
    private static Stream<List<Twins>> busiestFirst(SolutionFindings findings) {
        return findings.twins().stream()
                .collect(Collectors.groupingBy(Twins::baseline, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(
                        pair -> -pair.stream().mapToInt(Twins::sessions).sum()));
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return findings.twins().isEmpty() ? List.of() : List.of(table(findings.twins()));
    }

    /** Without a frame the values are whole vectors, which tell little at a glance. */
    @Override
    public List<Table> brief(SolutionFindings findings) {
        return findings.againstFrame().isPresent() ? tables(findings) : List.of();
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return busiestFirst(findings)
                .limit(MOST_CHARTS)
                .map(TwinsSection::chart)
                .toList();
    }

    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        return findings.twins().isEmpty() ? Map.of() : Map.of(id(), table(findings.twins()));
    }

    @Override
    public Optional<Report> inSeries(Findings findings, Subject subject) {
        if (subject.baseline() == null) {
            return Optional.empty();
        }
        return busiestFirst(SolutionFindings.of(findings))
                .filter(pair -> pair.getFirst().baseline().equals(subject.baseline()))
                .findFirst()
                .map(pair -> new Report(
                        "",
                        pair.stream()
                                .map(twins -> sentence(twins, pair) + sharing(twins))
                                .toList(),
                        List::of,
                        () -> List.of(table(pair), points(pair)),
                        () -> List.of(chart(pair)),
                        List.of(),
                        List.of(),
                        Map::of));
    }

    private static String title(Twins twins) {
        return twins.station() + " minus " + twins.against()
                + (twins.lessFrame() ? ", minus the frame's difference" : "");
    }

    private static String sentence(Twins twins, List<Twins> pair) {
        int blunders = twins.points().size() - twins.sessions();
        return "Twin telescopes " + title(twins) + ": "
                + Words.eachAxis(
                        axis -> OffsetSentences.signed(twins.along(axis).offsetMm())) + " mm over "
                + Text.count(twins.sessions(), "session")
                + (pair.size() > 1
                        ? " from " + Epochs.date(twins.firstMjd()) + " to " + Epochs.date(twins.lastMjd())
                        : "")
                + (blunders > 0 ? ", without " + Text.count(blunders, "blunder") : "") + ".";
    }

    private static String sharing(Twins twins) {
        Twins.Component up = twins.along(LocalAxis.UP);
        if (Double.isNaN(shared(twins, LocalAxis.UP))) {
            return "";
        }
        // Two standard errors of the logarithm of a variance.
        boolean shares = Math.log(1 - up.shared()) < -2 * Math.sqrt(2.0 / twins.sessions());
        return " In up it scatters by " + Text.fixed(up.scatterMm(), 1) + " mm, where independent errors would give "
                + Text.fixed(up.independentMm(), 1) + " mm"
                + (shares
                        ? ", so the two share about " + Math.round(100 * up.shared()) + " % of their vertical variance."
                        : ".");
    }

    private static double shared(Twins twins, LocalAxis axis) {
        return twins.sessions() < SESSIONS_FOR_A_SHARE
                ? Double.NaN
                : twins.along(axis).shared();
    }

    private static Table table(List<Twins> all) {
        Table.Builder<Twins> table = Table.of("twins", "Twin telescopes, the first minus the second", all)
                .text("station", "Station", Twins::station)
                .help("One of two stations within " + Text.plain(Twins.FARTHEST_M / 1000) + " km.")
                .text("against", "Against", Twins::against)
                .help("The other, whose position is subtracted.")
                .number("distance_m", null, 3, Twins::distanceM)
                .text("from", "From", twins -> Epochs.date(twins.firstMjd()))
                .help("Its first session. A break at either station starts a new row.")
                .text("to", null, twins -> Epochs.date(twins.lastMjd()))
                .count("sessions", "Sessions", Twins::sessions)
                .help("Those that have both, without blunders.")
                .text("less_frame", "Less frame", Twins::lessFrame)
                .help(
                        "Whether the reference frame's difference is subtracted. If not, the values are the whole vector.");
        for (LocalAxis axis : LocalAxis.values()) {
            Function<Twins, Twins.Component> along = twins -> twins.along(axis);
            boolean up = axis == LocalAxis.UP;
            new MeasuredColumns<>(table, 1, along.andThen(Twins.Component::offsetMm))
                    .value(
                            "offset_" + axis.letter() + "_mm",
                            axis.title() + " [mm]",
                            "The weighted mean of the difference towards " + axis.label() + ".")
                    .sigma("offset_sigma_" + axis.letter() + "_mm", "± [mm]")
                    .help("Its one-sigma error, under white and flicker noise.")
                    .number(
                            "scatter_" + axis.letter() + "_mm",
                            null,
                            1,
                            twins -> along.apply(twins).scatterMm())
                    .number(
                            "independent_" + axis.letter() + "_mm",
                            null,
                            1,
                            twins -> along.apply(twins).independentMm())
                    .number("shared_" + axis.letter(), up ? "Shared up" : null, 2, twins -> shared(twins, axis))
                    .help(
                            "The part of the two stations' variance that cancels in their difference: 0 if their errors are independent.");
        }
        return table.build(twins -> Subject.baseline(twins.baseline()));
    }

    private static Table points(List<Twins> pair) {
        Twins twins = pair.getFirst();
        Table.Builder<Twins.Point> table = Table.of("twin_points", title(twins), pointsOf(pair))
                .text("session", "Session", Twins.Point::session)
                .help("In order of time.")
                .text("epoch", "Epoch", point -> Epochs.iso(point.epochMjd()))
                .help("The middle of the session, in UTC.");
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                            axis.label() + "_mm",
                            axis.title() + " [mm]",
                            2,
                            point -> point.mm().get(axis.ordinal()).value())
                    .help("The difference towards " + axis.label() + ".");
        }
        return table.text("used", "Used", Twins.Point::used)
                .help("A blunder does not count in the mean.")
                .build(point -> subject(twins, point));
    }

    private static Subject subject(Twins twins, Twins.Point point) {
        return new Subject(null, twins.baseline(), point.session());
    }

    private static Chart chart(List<Twins> pair) {
        Twins twins = pair.getFirst();
        return Chart.stacked(
                        "twins-" + twins.station() + "-" + twins.against(),
                        title(twins),
                        Axis.time(),
                        Stream.of(LocalAxis.values())
                                .map(axis -> panel(pair, axis))
                                .toList())
                .withCaption(
                        "The difference of two telescopes at one site in each session, with the scatter that is usual at its formal errors. "
                                + (twins.lessFrame()
                                        ? "Zero is what the reference frame has."
                                        : "It counts from its latest mean."));
    }

    private static Panel panel(List<Twins> pair, LocalAxis axis) {
        Twins last = pair.getLast();
        double zeroMm = last.lessFrame() ? 0 : last.along(axis).offsetMm().value();
        Map<Boolean, List<Dot>> dots = pointsOf(pair).stream()
                .collect(Collectors.partitioningBy(
                        Twins.Point::used,
                        Collectors.mapping(
                                point -> {
                                    Measured mm = point.mm().get(axis.ordinal());
                                    return PositionCharts.dot(
                                            point.epochMjd(),
                                            new Measured(mm.value() - zeroMm, mm.sigma()),
                                            subject(last, point));
                                },
                                Collectors.toList())));
        List<Series> series = new ArrayList<>(List.of(
                Series.of(Mark.CIRCLE, Ink.MEASURED, dots.get(true)).withLabel("Session ± error"),
                Series.of(Mark.CROSS, Ink.LEFT_OUT, dots.get(false))
                        .withLabel("Blunder")
                        .asLeftOut()));
        for (Twins twins : pair) {
            double meanMm = twins.along(axis).offsetMm().value() - zeroMm;
            series.add(Series.of(
                            Mark.LINE,
                            Ink.FITTED,
                            List.of(Dot.at(twins.firstMjd(), meanMm), Dot.at(twins.lastMjd(), meanMm)))
                    .withLabel("Mean"));
        }
        return Panel.of(Axis.free(axis.title() + " [mm]"), series)
                .withLevel(0)
                .withCaption((pair.size() > 1 ? "Since the last break, mean " : "Mean ")
                        + OffsetSentences.signed(last.along(axis).offsetMm()) + " mm, scatter "
                        + Text.fixed(last.along(axis).scatterMm(), 1) + " mm");
    }

    private static List<Twins.Point> pointsOf(List<Twins> pair) {
        return pair.stream().flatMap(twins -> twins.points().stream()).toList();
    }
}
