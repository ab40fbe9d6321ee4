package org.blr.sections.offsets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.model.study.Grouping;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.SolutionFindings;
import org.blr.results.offsets.GroupOffsets;
import org.blr.results.offsets.OffsetFindings;
import org.blr.results.offsets.StationOffset;
import org.blr.sections.common.BuiltInSection;
import org.osgi.service.component.annotations.Component;

/** The stations that one type of session, or one analysis centre, puts elsewhere than another. */
@Component(service = Section.class, property = "service.ranking:Integer=89")
public final class GroupOffsetsSection extends BuiltInSection {
    private static final int MOST_PAIRS = 3;

    private record Row(GroupOffsets pair, StationOffset station) {}

    public GroupOffsetsSection() {
        super("group_offsets", "Offsets between groups");
    }

    private static Grouping by(SolutionFindings findings) {
        return findings.table().settings().getGroupBy();
    }

    /** Those with most stations that stand out, and then those with most stations. */
    private static Stream<GroupOffsets> foremost(List<GroupOffsets> pairs) {
        return pairs.stream()
                .sorted(Comparator.comparingInt(
                                (GroupOffsets pair) -> -pair.standingOut().size())
                        .thenComparingInt(pair -> -pair.stations().size()))
                .limit(MOST_PAIRS);
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        OffsetFindings found = findings.offsetFindings();
        List<String> sentences = new ArrayList<>();
        foremost(found.groups())
                .filter(pair -> !pair.standingOut().isEmpty())
                .forEach(pair -> sentences.add("Positions differ, " + difference(pair)));
        if (sentences.isEmpty() && !found.groups().isEmpty()) {
            sentences.add(
                    "No station's position differs between the " + by(findings).getLiteral() + "s.");
        }
        boolean centresSaid = foremost(found.groups())
                .anyMatch(pair ->
                        !pair.standingOut().isEmpty() && pair.alongWith().isPresent());
        foremost(centresSaid ? List.of() : found.mixedCentres())
                .forEach(pair -> sentences.add("The input mixes analysis centres whose positions differ, "
                        + difference(pair) + " That counts as the station's noise; --by centre shows more."));
        if (!sentences.isEmpty()
                && by(findings) == Grouping.CENTRE
                && findings.table().solution().getSessions().stream().allMatch(session -> session.getType() == null)) {
            sentences.add("Centres often analyse different types of session, which --master would show.");
        }
        return sentences;
    }

    private static String difference(GroupOffsets pair) {
        return pair.group() + " minus " + pair.against() + ": "
                + OffsetSentences.standingOut(pair.stations()).orElseThrow() + "."
                + pair.alongWith()
                        .map(with -> " Centre and type go together (" + pair.group() + " with " + with.ofGroup() + ", "
                                + pair.against() + " with " + with.ofAgainst() + "), so either may be the cause.")
                        .orElse("");
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return Stream.of(table(findings)).filter(table -> table.size() > 0).toList();
    }

    private Table table(SolutionFindings findings) {
        List<Row> rows = findings.offsetFindings().groups().stream()
                .flatMap(pair -> pair.stations().stream().map(station -> new Row(pair, station)))
                .sorted(Comparator.comparing(Row::station, StationOffset.ORDER))
                .toList();
        return OffsetTables.stations(
                Table.of(id(), "Station offsets between groups, the clearest first", rows)
                        .text("group", "Group", row -> row.pair.group())
                        .help("The sessions whose positions are judged.")
                        .text("against", "Against", row -> row.pair.against())
                        .help("The sessions whose positions are taken off them."),
                Row::station);
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return foremost(findings.offsetFindings().groups())
                .map(pair -> OffsetCharts.stations(
                        "group-offsets-" + pair.group() + "-" + pair.against(),
                        findings.title() + ": station offsets, " + pair.group() + " minus " + pair.against(),
                        "The weighted mean of each station's aligned residuals in one group of sessions, minus that in the other.",
                        pair.stations()))
                .toList();
    }

    /** A script that asks for types or centres finds the key, even if no station has enough sessions. */
    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        return by(findings) == Grouping.TYPE || by(findings) == Grouping.CENTRE
                ? Map.of(id(), table(findings))
                : Map.of();
    }
}
