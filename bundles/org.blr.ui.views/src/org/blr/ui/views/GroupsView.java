package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.model.study.Grouping;
import org.blr.report.Section;
import org.blr.report.chart.Chart;
import org.blr.results.SolutionFindings;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.sections.groups.GroupCharts;
import org.blr.sections.groups.GroupSentences;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;
import org.blr.ui.state.Reactions;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** Two groups of sessions side by side, and then all of them. */
public final class GroupsView extends SectionView {
    private static final Map<String, String> PAGES = Map.of(
            "repeatability",
            "All curves",
            "errors-by-year",
            "Over time",
            "groups",
            "Fits",
            "group_tests",
            "Tests",
            "group_stations",
            "Stations",
            "group_offsets",
            "Offsets",
            "group-offsets",
            "Moves");
    private static final List<Grouping> GROUPINGS =
            List.of(Grouping.NONE, Grouping.TYPE, Grouping.YEAR, Grouping.CENTRE);
    private static final List<String> LABELS = List.of("No groups", "By type", "By year", "By centre");

    private final WritableValue<List<String>> picked = Reactions.observable(List.of());

    private Combo grouping;
    private PairPicker picker;

    @Override
    protected void create(Composite parent) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 2).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        grouping = new Combo(line, SWT.READ_ONLY);
        grouping.setItems(LABELS.toArray(String[]::new));
        grouping.setToolTipText("Each group is analysed alone, so every refit takes longer");
        grouping.addListener(SWT.Selection, event -> groupBy(GROUPINGS.get(grouping.getSelectionIndex())));
        picker = new PairPicker(line, (reference, other) -> picked.setValue(List.of(reference, other)));

        Link masters = new Link(line, SWT.NONE);
        masters.setText("<a>Load master files…</a>");
        masters.setToolTipText("The IVS lists each year's sessions, with their codes and types, in a master file");
        masters.addListener(SWT.Selection, event -> run("org.blr.ui.loadMasters"));
        super.create(parent);
    }

    private void groupBy(Grouping by) {
        service().changeSettings("Change the groups of sessions", settings -> settings.setGroupBy(by));
    }

    @Override
    protected ViewContent content() {
        Grouping chosen = service().study().getSettings().getGroupBy();
        grouping.select(GROUPINGS.indexOf(chosen));
        if (chosen != Grouping.NONE) {
            return super.content();
        }
        picker.show(List.of(), List.of());
        return ViewContent.message(
                "Set R1 beside R4, or this year beside last. Each group is analysed alone, and the differences are tested.",
                GROUPINGS.stream()
                        .filter(by -> by != Grouping.NONE)
                        .map(by -> new ViewContent.Offer(LABELS.get(GROUPINGS.indexOf(by)), () -> groupBy(by)))
                        .toArray(ViewContent.Offer[]::new));
    }

    @Override
    protected ViewContent content(Section section, Findings published) {
        SolutionFindings findings = SolutionFindings.of(published);
        GroupFindings found = findings.groups();
        List<String> names = found.groups().stream()
                .filter(group -> group.curve().isPresent())
                .map(Group::name)
                .toList();
        List<String> pair = !picked.getValue().isEmpty() && names.containsAll(picked.getValue())
                ? picked.getValue()
                : firstPair(found);
        picker.show(names, pair);
        Optional<Section> offsets = service().section("group_offsets");
        Stream<Chart> moves = offsets.stream()
                .flatMap(one -> one.charts(findings).stream())
                .filter(chart -> Stream.of(pair, pair.reversed())
                        .anyMatch(order -> chart.id().equals("group-offsets-" + String.join("-", order))));
        List<Page> ofAll = Page.all(
                Stream.concat(section.charts(findings).stream(), moves).toList(),
                Stream.concat(
                                section.tables(findings).stream(),
                                offsets.stream().flatMap(one -> one.tables(findings).stream()))
                        .toList(),
                PAGES);
        if (pair.isEmpty()) {
            return ofAll.isEmpty()
                    ? ViewContent.message("Fitting…")
                    : ViewContent.of(ofAll).withCaption(String.join(" ", section.sentences(findings)));
        }
        return ofPair(findings, pair, ofAll);
    }

    private static List<String> firstPair(GroupFindings found) {
        return found.leading()
                .filter(GroupDifference::hasCurves)
                .map(test -> List.of(test.first().name(), test.second().name()))
                .orElse(List.of());
    }

    private static List<Group> named(SolutionFindings findings, List<String> names) {
        return names.stream()
                .flatMap(name -> findings.groups().groups().stream()
                        .filter(group ->
                                group.name().equals(name) && group.curve().isPresent()))
                .toList();
    }

    private ViewContent ofPair(SolutionFindings findings, List<String> pair, List<Page> ofAll) {
        GroupFindings found = findings.groups();
        List<Group> groups = named(findings, pair);

        Page both = Page.chart("The pair", () -> GroupCharts.curves(found, groups, findings.title()));
        return ViewContent.of(Stream.concat(Stream.of(both), ofAll.stream()).toList())
                .withCaption(findings.difference(groups.getFirst(), groups.getLast())
                                .map(test -> GroupSentences.of(found, test))
                                .orElse("Their curves cannot be compared.")
                        + service().section("group_offsets").stream()
                                .flatMap(offsets -> offsets.sentences(findings).stream())
                                .filter(sentence -> pair.stream().allMatch(sentence::contains))
                                .map(sentence -> " " + sentence)
                                .collect(Collectors.joining()));
    }
}
