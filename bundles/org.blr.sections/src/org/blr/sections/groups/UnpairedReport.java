package org.blr.sections.groups;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Problems;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.Fields;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.fits.FitTables;

/** What {@code blr compare --unpaired} answers. */
public final class UnpairedReport {
    private UnpairedReport() {}

    public static Report of(GroupFindings found) {
        Group first = found.groups().getFirst();
        Repeatabilities table = first.analysis().table();
        List<String> answer = new ArrayList<>(found.differences().stream()
                .flatMap(test -> GroupSentences.sentences(found, test).stream())
                .toList());
        found.groups().stream()
                .filter(group -> group.curve().isEmpty()
                        && found.differences().stream()
                                .noneMatch(test -> test.first() == group || test.second() == group))
                .forEach(group -> answer.add(group.name() + " has no curve, and so cannot be compared: "
                        + GroupTables.whyNoCurve(group) + "."));
        List<Problem> problems = Stream.concat(
                        found.groups().stream().flatMap(group -> group.analysis().problems().stream()),
                        found.differences().stream().flatMap(test -> overlap(test).stream()))
                .distinct()
                .toList();
        List<String> method = new ArrayList<>(found.groups().stream()
                .map(group -> group.analysis().title() + ": "
                        + MethodNotes.tally(group.analysis().table()))
                .toList());
        if (found.groups().stream().allMatch(group -> group.analysis().table().linear() == table.linear())) {
            method.add(MethodNotes.settings(table));
        } else {
            found.groups()
                    .forEach(group -> method.add(group.analysis().title() + ": "
                            + MethodNotes.settings(group.analysis().table())));
        }
        Table tests = GroupTables.tests(found);
        Table groups = GroupTables.groups(found);
        Table stations = SharedStationTable.of(found);
        Fields body = Fields.of(groups.id(), GroupTables.json(found)).andTables(tests, stations);
        return new Report(
                "Unpaired comparison with " + first.analysis().title(),
                answer,
                () -> List.of(groups, tests, stations),
                () -> List.of(
                        tests,
                        groups,
                        stations,
                        FitTables.values(
                                found.groups().stream().map(Group::analysis).toList())),
                () -> GroupCharts.of(found, "Repeatability"),
                method,
                problems,
                () -> JsonParts.document(table, body, problems));
    }

    private static Optional<Problem> overlap(GroupDifference test) {
        Set<String> shared = sessions(test.first());
        shared.retainAll(sessions(test.second()));
        return shared.isEmpty()
                ? Optional.empty()
                : Optional.of(Problems.warning(
                        "the unpaired test takes the inputs as independent, and is too cautious where they share sessions: "
                                + test.first().name() + " and " + test.second().name() + " share " + shared.size()));
    }

    /** A name alone may be a running number. */
    private static Set<String> sessions(Group group) {
        Repeatabilities table = group.analysis().table();
        return table.usedSessions().stream()
                .mapToObj(table::session)
                .map(session -> session.getName() + " " + Epochs.date(session.getEpochMjd()))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
