package org.blr.sections.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blr.base.support.Text;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.model.study.Grouping;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.Undetermined;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupFindings;
import org.blr.sections.common.Words;
import org.blr.sections.fits.FitCharts;
import org.blr.sections.fits.FitCurves;

/** The curves of groups of sessions side by side, and their errors over the years. */
public final class GroupCharts {
    private static final String BASELINES = "Baselines";
    private static final String BANDS = "95 % bands";

    /** With more groups than this, their dots and bands would hide the curves, and start hidden. */
    private static final int FEW = 3;

    /** More years than this take shades of one scale, of which the legend names only so many. */
    private static final int NAMED_YEARS = 6;

    private GroupCharts() {}

    static List<Chart> of(GroupFindings found, String solution) {
        List<Group> ordered = found.by() == Grouping.YEAR ? found.groups() : GroupTables.largestFirst(found);
        List<Group> curved =
                ordered.stream().filter(group -> group.curve().isPresent()).toList();
        if (curved.isEmpty()) {
            return List.of();
        }
        List<Panel> panels = found.by() == Grouping.YEAR
                ? GroupTables.keyValues(found).stream()
                        .map(like -> overYears(curved, like))
                        .toList()
                : List.of();
        Chart curves = curves(found, curved, solution);
        return panels.isEmpty()
                ? List.of(curves)
                : List.of(
                        curves,
                        Chart.stacked(
                                        "errors-by-year",
                                        solution + ": each year's errors, with 95 % intervals",
                                        Axis.whole("Year"),
                                        panels)
                                .withCaption("The values of the curve that is fitted to each year's sessions alone."));
    }

    /** @param groups those to be drawn, each of which has a curve */
    public static Chart curves(GroupFindings found, List<Group> groups, String solution) {
        Grouping by = found.by();
        boolean shaded = by == Grouping.YEAR && groups.size() > NAMED_YEARS;
        int stride = shaded ? Math.ceilDiv(groups.size() - 1, NAMED_YEARS - 1) : 1;
        List<Series> series = new ArrayList<>();
        for (int k = 0; k < groups.size(); k++) {
            Group group = groups.get(k);
            Ink ink = shaded ? Ink.ordered(k, groups.size()) : Ink.number(k);
            boolean named = k == 0 || (groups.size() - 1 - k) % stride == 0;
            Fit fit = group.curve().orElseThrow();
            String name = by == Grouping.YEAR ? group.name() : group.name() + " (" + group.sessionsChosen() + ")";
            String label = !named ? "" : groups.size() > FEW ? name : FitCurves.label(name, fit);
            series.add(FitCurves.band(fit, ink).inLayer(BANDS));
            series.add(Series.of(Mark.symbol(k), ink, baselines(group))
                    .withLabel(shaded ? "" : label)
                    .inLayer(BASELINES));
            series.add(FitCurves.curve(group.analysis().table(), fit, label, shaded ? Mark.LINE : line(k), ink));
        }
        return Chart.of(
                        "repeatability-by-" + found.noun(),
                        solution + " by " + found.noun() + (by == Grouping.YEAR ? "" : " (sessions)"),
                        FitCharts.LENGTH,
                        Axis.fromZero("WRMS [mm]"),
                        series)
                .withCaption(
                        "Each line is the curve of repeatability against length that is fitted to one group's sessions alone."
                                + (groups.size() > FEW
                                        ? ""
                                        : " Symbols are its baselines, and the band is its 95 % confidence interval."))
                .withHidden(groups.size() > FEW ? List.of(BASELINES, BANDS) : List.of());
    }

    /** Inks repeat after six and lines after three, so the lines shift with each round of the inks. */
    private static Mark line(int index) {
        return Mark.line(index + index / NAMED_YEARS);
    }

    private static List<Dot> baselines(Group group) {
        return group.analysis().table().rows().stream()
                .map(row -> Dot.of(row.lengthKm(), row.wrmsMm(), Subject.baseline(row.name()))
                        .withNote(group.name() + ", " + Text.count(row.scatter().sessions(), "session")))
                .toList();
    }

    private static Panel overYears(List<Group> years, Estimate like) {
        List<Dot> determined = new ArrayList<>();
        List<Dot> undetermined = new ArrayList<>();
        for (Group year : years) {
            GroupTables.estimate(year, like)
                    .ifPresent(estimate -> (Undetermined.is(estimate) ? undetermined : determined)
                            .add(Dot.of(
                                            Integer.parseInt(year.name()),
                                            estimate.value(),
                                            estimate.interval(),
                                            Subject.NONE)
                                    .withNote(Text.count(year.sessionsUsed(), "session") + ", "
                                            + Text.count(year.stations().size(), "station"))));
        }
        Ink ink =
                Map.of("sigma_h_mm", Ink.HORIZONTAL, "sigma_v_mm", Ink.VERTICAL).getOrDefault(like.key(), Ink.FITTED);
        return Panel.of(
                Axis.fromZero(Words.heading(like)),
                List.of(
                        Series.of(Mark.CIRCLE, ink, determined).withLabel(Words.name(like)),
                        Series.of(Mark.TRIANGLE, Ink.LEFT_OUT, undetermined).withLabel("Not determined")));
    }
}
