package org.blr.sections.groups;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blr.base.Interval;
import org.blr.fit.Quantity;
import org.blr.fit.result.Estimate;
import org.blr.model.study.Grouping;
import org.blr.report.Table;
import org.blr.results.compare.Verdict;
import org.blr.results.groups.Contrast;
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

    static String heading(GroupFindings found) {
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
                .help("Why the group has no curve, and so is in no chart.")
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

    /** The latest years first. */
    static List<GroupDifference> inOrder(GroupFindings found) {
        return found.by() == Grouping.YEAR ? found.differences().reversed() : found.differences();
    }

    /** As in "each year against the one before". */
    static String pairing(GroupFindings found) {
        return "each " + found.noun()
                + switch (found.by()) {
                    case YEAR -> " against the one before";
                    case NONE -> " against the first";
                    case TYPE, CENTRE -> " against each other";
                };
    }

    /** People get the test on the shared baselines. That of the curves also judges who took part, and is for programs. */
    static Table tests(GroupFindings found) {
        Table.Builder<GroupDifference> table = Table.of(
                        "group_tests", "Like with like: " + pairing(found), inOrder(found))
                .text("group", heading(found), test -> test.second().name())
                .help("The group that is judged.")
                .text("against", "Against", test -> test.first().name())
                .help("The group that it is set against.");
        ofCurves(table, found);
        matched(table, found);
        ratioOf("h", table);
        ratioOf("v", table);
        return table.text(
                        null,
                        "Outliers lost",
                        test -> test.secondOutliers() + test.firstOutliers() == 0
                                ? null
                                : test.secondOutliers() + " and " + test.firstOutliers())
                .help("The lengths that the group and the other lost as outliers, on which they are not judged.")
                .build();
    }

    private static void ofCurves(Table.Builder<GroupDifference> table, GroupFindings found) {
        table.number("length_km", null, 0, GroupDifference::lengthKm)
                .number("group_mm", null, 2, test -> test.curvesMm().second())
                .number("against_mm", null, 2, test -> test.curvesMm().first())
                .number("ratio", null, 3, test -> test.curvesMm().ratio())
                .number("ratio_low", null, 3, test -> test.curvesMm().interval().low())
                .number(
                        "ratio_high",
                        null,
                        3,
                        test -> test.curvesMm().interval().high())
                .number("p_value", null, 3, test -> test.curvesMm().pValue())
                .number("p_value_corrected", null, 3, test -> found.correctedPValue(test, GroupDifference::curvesMm))
                .text("verdict", null, test -> test.curvesMm().verdict().id())
                .text("extrapolated", null, GroupDifference::isExtrapolated)
                .text("networks_differ", null, GroupDifference::networksDiffer)
                .count("shared_stations", null, GroupDifference::sharedStations)
                .text(
                        "verdict_corrected",
                        null,
                        test -> found.correctedVerdict(test, GroupDifference::curvesMm)
                                .id())
                .count("group_outliers", null, GroupDifference::secondOutliers)
                .count("against_outliers", null, GroupDifference::firstOutliers);
    }

    private static void matched(Table.Builder<GroupDifference> table, GroupFindings found) {
        Function<GroupDifference, Verdict> verdict = test -> found.correctedVerdict(test, GroupDifference::matchedMm);
        table.count("matched_baselines", "Baselines", GroupDifference::matchedBaselines)
                .help("The baselines that have enough sessions in both groups. The verdict rests on these alone.")
                .number(
                        "matched_ratio",
                        "WRMS ratio",
                        3,
                        test -> test.matchedMm().ratio())
                .help("The group's WRMS over the other's, on those baselines. Under 1, the group repeats better.")
                .interval("matched_ratio_", "", 3, test -> test.matchedMm().interval())
                .number("matched_p_value", null, 3, test -> test.matchedMm().pValue())
                .number(
                        "matched_p_value_corrected",
                        "p",
                        3,
                        test -> found.correctedPValue(test, GroupDifference::matchedMm))
                .help(TestWords.CORRECTED_HELP)
                .text(
                        "matched_verdict",
                        null,
                        test -> test.matchedMm().verdict().id())
                .text(
                        "matched_verdict_corrected",
                        null,
                        test -> verdict.apply(test).id())
                .text(
                        null,
                        "Verdict",
                        test -> test.isMatched() ? verdict.apply(test).label() : "too few shared")
                .help(TestWords.VERDICT_HELP);
    }

    private static void ratioOf(String letter, Table.Builder<GroupDifference> table) {
        String key = "sigma_" + letter;
        Function<GroupDifference, Contrast> value = test -> test.values().getOrDefault(key + "_mm", Contrast.NONE);
        table.number(
                        key + "_ratio",
                        "σ" + letter + " ratio",
                        2,
                        test -> value.apply(test).ratio())
                .help(
                        "From the two curves, each on all its baselines. It describes the networks, and not the solutions.")
                .number(
                        key + "_ratio_low",
                        null,
                        2,
                        test -> value.apply(test).interval().low())
                .number(
                        key + "_ratio_high",
                        null,
                        2,
                        test -> value.apply(test).interval().high());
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
