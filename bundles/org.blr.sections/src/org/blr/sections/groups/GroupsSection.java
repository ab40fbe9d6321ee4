package org.blr.sections.groups;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.model.study.Grouping;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.SolutionFindings;
import org.blr.results.groups.GroupFindings;
import org.blr.sections.common.BuiltInSection;
import org.osgi.service.component.annotations.Component;

/** Sessions by type, year or centre. It says nothing unless the settings ask for groups. */
@Component(service = Section.class, property = "service.ranking:Integer=95")
public final class GroupsSection extends BuiltInSection {

    public GroupsSection() {
        super("groups", "Groups");
    }

    private static Optional<GroupFindings> groupsIn(SolutionFindings findings) {
        return Optional.of(findings.groups()).filter(found -> found.by() != Grouping.NONE);
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        return groupsIn(findings).stream()
                .flatMap(found ->
                        Stream.concat(GroupSentences.verdict(found).stream(), GroupSentences.unlisted(found).stream()))
                .toList();
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return groupsIn(findings)
                .map(found ->
                        List.of(GroupTables.groups(found), GroupTables.tests(found), SharedStationTable.of(found)))
                .orElse(List.of());
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return groupsIn(findings)
                .map(found -> GroupCharts.of(found, findings.title()))
                .orElse(List.of());
    }

    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        return groupsIn(findings)
                .map(found -> Map.<String, Object>of("groups", GroupTables.json(found)))
                .orElse(Map.of());
    }
}
