package org.blr.sections.groups;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blr.base.Interval;
import org.blr.fit.Quantity;
import org.blr.fit.result.Estimate;
import org.blr.model.study.Grouping;
import org.blr.report.Table;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.sections.common.Fields;
import org.blr.sections.common.TestWords;
import org.blr.sections.common.Words;
import org.blr.sections.fits.FitJson;

/** The fits of groups of sessions, and the tests between them. */
final class GroupTables {
    private GroupTables() {}

    private static String heading(GroupFindings found) {
        return switch (found.by()) {
            case YEAR -> "Year";
            case CENTRE -> "Centre";
            case TYPE -> "Type";
            case NONE -> "Input";
        };
    }

    /** The values that the groups are set side by side in: σh and σv, where the model has them. */
    static List<Estimate> keyValues(GroupFindings found) {
        return found.groups().stream()
                .flatMap(group -> group.curve().stream())
                .findFirst()
                .map(Words::keyValues)
                .orElse(List.of());
    }

    static Optional<Estimate> estimate(Group group, Estimate like) {
        return group.curve().flatMap(fit -> fit.estimate(like.key()));
    }

    static List<Group> largestFirst(GroupFindings found) {
        return found.groups().stream()
                .sorted(Comparator.comparingInt(group -> -group.sessionsChosen()))
                .toList();
    }

    static Table groups(GroupFindings found) {
        boolean byYear = found.by() == Grouping.YEAR;
        List<Group> rows = byYear ? found.groups().reversed() : largestFirst(found);
        Table.Builder<Group> table = Table.of(
                        "groups",
                        byYear ? "Fits of each year, latest first" : "Fits of each " + found.noun() + ", largest first",
                        rows)
                .text("name", heading(found), Group::name)
                .help("The sessions that were analysed together, as if they had been given alone.")
                .count("sessions", "Sessions", Group::sessionsChosen)
                .help("The group's sessions that the settings and exclusions leave.")
                .count("sessions_used", null, Group::sessionsUsed)
                .count("stations", "Stations", group -> group.stations().size())
                .help("The stations on the group's baselines.")
                .count(
                        "baselines",
                        "Baselines",
                        group -> group.analysis().table().rows().size())
                .help("The baselines that have enough sessions within the group.");
        for (Estimate like : keyValues(found)) {
            table.number(
                            like.key(),
                            null,
                            2,
                            group -> estimate(group, like).map(Estimate::value).orElse(Double.NaN))
                    .text(
                            null,
                            Words.heading(like),
                            group -> estimate(group, like)
                                    .map(estimate -> Words.cell(estimate, 2))
                                    .orElse(null))
                    .help("From the likelihood fit of the group's WRMS against length.")
                    .interval(
                            like.key() + "_",
                            "",
                            2,
                            group -> estimate(group, like)
                                    .map(Estimate::interval)
                                    .orElse(Interval.NONE));
        }
        return table.text("remark", "No curve", GroupTables::whyNoCurve)
                .help("Why the group has no curve, and so is in no chart and no test.")
                .build();
    }

    static String whyNoCurve(Group group) {
        if (group.curve().isPresent()) {
            return null;
        }
        if (!group.analysis().table().hasScatter()) {
            return "too few sessions";
        }
        return group.analysis().fits().stream()
                .filter(result -> !result.isFitted() && result.quantity() == Quantity.WRMS)
                .map(result -> result.failure().summary())
                .findFirst()
                .orElse("no fit");
    }

    static Table tests(GroupFindings found) {
        boolean byYear = found.by() == Grouping.YEAR;
        List<GroupDifference> rows = byYear ? found.differences().reversed() : found.differences();
        return Table.of(
                        "group_tests",
                        byYear
                                ? "Each year against the one before"
                                : "Each " + found.noun()
                                        + (found.by() == Grouping.NONE ? " against the first" : " against each other"),
                        rows)
                .text("group", heading(found), test -> test.second().name())
                .help("The group that is judged.")
                .text("against", "Against", test -> test.first().name())
                .help("The group that it is set against.")
                .number("length_km", "At [km]", 0, GroupDifference::lengthKm)
                .help("Where the two curves are read: the median length of the baselines of both groups.")
                .number("group_mm", null, 2, GroupDifference::secondMm)
                .number("against_mm", null, 2, GroupDifference::firstMm)
                .number("ratio", "Ratio", 3, GroupDifference::ratio)
                .help("The group's curve over the other's. Under 1, the group repeats better.")
                .interval("ratio_", "", 3, GroupDifference::interval)
                .number("p_value", "p", 3, GroupDifference::pValue)
                .help("How often two equal groups would differ this much by chance.")
                .number("p_value_corrected", rows.size() > 1 ? "Corrected p" : null, 3, found::correctedPValue)
                .help("The same, allowing for there being several tests (Holm's correction).")
                .text("verdict", null, test -> test.verdict().id())
                .text(
                        null,
                        "Verdict",
                        test -> found.correctedVerdict(test).label() + (test.isExtrapolated() ? ", extrapolated" : ""))
                .help(TestWords.VERDICT_HELP + " Extrapolated: a curve is read beyond its own baselines.")
                .text(
                        null,
                        "Outliers lost",
                        test -> test.secondOutliers() + test.firstOutliers() == 0
                                ? null
                                : test.secondOutliers() + " and " + test.firstOutliers())
                .help("The lengths that the group and the other lost as outliers, on which they are not judged.")
                .text("extrapolated", null, GroupDifference::isExtrapolated)
                .text("networks_differ", null, GroupDifference::networksDiffer)
                .count("shared_stations", null, GroupDifference::sharedStations)
                .text(null, "Stations shared", GroupTables::sharing)
                .help("Of the stations of both groups. Another network alone changes the curve.")
                .text(
                        "verdict_corrected",
                        null,
                        test -> found.correctedVerdict(test).id())
                .count("group_outliers", null, GroupDifference::secondOutliers)
                .count("against_outliers", null, GroupDifference::firstOutliers)
                .build();
    }

    static String sharing(GroupDifference test) {
        return test.sharedStations() + " of " + test.stations();
    }

    /** The groups with their stations and fits, which take the place of their table in JSON. */
    static List<Fields> json(GroupFindings found) {
        return found.groups().stream()
                .map(group -> Fields.of("name", group.name())
                        .and("sessions", group.sessionsChosen())
                        .and("sessions_used", group.sessionsUsed())
                        .and("stations", group.stations())
                        .and("baselines", group.analysis().table().rows().size())
                        .and("fits", FitJson.of(group.analysis())))
                .toList();
    }
}
