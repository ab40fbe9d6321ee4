package org.blr.sections.groups;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.model.study.Grouping;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.sections.fits.FitJson;
import org.osgi.service.component.annotations.Component;

/** Sessions by type, year or centre. It says nothing unless the settings ask for groups. */
@Component(property = "service.ranking:Integer=90")
public final class GroupsSection implements Section {
    private record GroupJson(
            String name,
            int sessions,
            int sessionsUsed,
            List<String> stations,
            int baselines,
            List<FitJson.Entry> fits) {}

    @Override
    public String id() {
        return "groups";
    }

    @Override
    public String title() {
        return "Groups";
    }

    private static Optional<GroupFindings> groupsIn(Findings findings) {
        return Optional.of(findings.part(GroupFindings.class)).filter(found -> found.by() != Grouping.NONE);
    }

    @Override
    public List<String> sentences(Findings findings) {
        return groupsIn(findings).stream()
                .flatMap(found -> Stream.concat(Stream.of(verdict(found)), unlisted(found).stream()))
                .toList();
    }

    /** On the two largest types, or the two latest years. */
    private static String verdict(GroupFindings found) {
        if (found.differences().isEmpty()) {
            return "There is nothing to test: no two " + found.by().getLiteral() + "s have curves to compare.";
        }
        GroupDifference test = found.by() == Grouping.YEAR
                ? found.differences().getLast()
                : found.differences().getFirst();
        String relation =
                switch (test.verdict()) {
                    case BETTER -> " is better than ";
                    case WORSE -> " is worse than ";
                    case UNTESTED -> " has not been tested, for want of sessions, against ";
                    default -> " is not distinguishable from ";
                };
        String evidence = test.interval().isKnown()
                ? " (95 %: " + Text.range(test.interval(), 3) + ", p "
                        + (test.pValue() < 0.001 ? "< 0.001" : "= " + Text.fixed(test.pValue(), 3)) + ")"
                : "";
        return test.second().name() + relation + test.first().name() + ": at " + Text.fixed(test.lengthKm(), 0)
                + " km its curve is "
                + Text.fixed(test.ratio(), 3) + " times as high" + evidence + "."
                + (test.isExtrapolated() ? " That length lies outside the baselines of one of them." : "")
                + (test.networksDiffer()
                        ? " Their networks differ, which alone changes the answer: they share "
                                + GroupTables.sharing(test) + " stations."
                        : "");
    }

    private static Optional<String> unlisted(GroupFindings found) {
        return found.groups().stream()
                .filter(group -> group.name().equals(Group.UNLISTED))
                .findFirst()
                .map(group -> "The group " + group.name() + " holds " + Text.count(group.sessionsChosen(), "session")
                        + (found.by() == Grouping.CENTRE
                                ? " of an unknown centre: only spool files and SINEX name theirs."
                                : " of unknown type, which a master file would give."));
    }

    @Override
    public List<Table> tables(Findings findings) {
        return groupsIn(findings)
                .map(found -> List.of(GroupTables.groups(found), GroupTables.tests(found)))
                .orElse(List.of());
    }

    @Override
    public List<Chart> charts(Findings findings) {
        return groupsIn(findings)
                .map(found -> GroupCharts.of(found, findings.title()))
                .orElse(List.of());
    }

    @Override
    public Map<String, Object> values(Findings findings) {
        return groupsIn(findings)
                .map(found -> Map.<String, Object>of(
                        "groups",
                        found.groups().stream().map(GroupsSection::json).toList()))
                .orElse(Map.of());
    }

    private static GroupJson json(Group group) {
        Analysis analysis = group.analysis();
        return new GroupJson(
                group.name(),
                group.sessionsChosen(),
                group.sessionsUsed(),
                group.stations(),
                analysis.table().rows().size(),
                FitJson.of(analysis));
    }
}
