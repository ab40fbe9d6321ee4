package org.blr.ui.views;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.analysis.SuggestedBreak;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.KnownNames;
import org.blr.model.study.Break;
import org.blr.model.study.Exclusion;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.ui.actions.EditActions;
import org.blr.ui.widgets.TablePane;
import org.eclipse.jface.layout.GridDataFactory;

/** The suggested breaks, the exclusions and the breaks, each with what undoes or accepts it. */
public final class EditsView extends View {
    private record Row(
            String kind, Subject subject, String date, String remark, SequencedMap<String, Runnable> choices) {}

    private TablePane table;
    private List<Row> rows = List.of();

    @Override
    protected void create() {
        table = new TablePane(
                area,
                actions,
                (menu, chosen) -> Arrays.stream(chosen)
                        .limit(1)
                        .forEach(row -> rows.get(row)
                                .choices()
                                .forEach((label, action) -> EditActions.add(menu, label, action))));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        follow(desk.open);
        follow(desk.results);
    }

    @Override
    protected void refresh() {
        Set<String> stations = new KnownNames(desk.study().getSolutions()).stations();
        List<SuggestedBreak> suggested = desk.results.get() == null || !desk.isCurrent()
                ? List.of()
                : desk.results.get().findings().suggestedBreaks();
        rows = Stream.of(
                        suggested.stream().map(this::row),
                        desk.study().getExclusions().stream().map(this::row),
                        desk.study().getBreaks().stream()
                                .filter(known -> stations.contains(known.getStation()))
                                .map(this::row))
                .flatMap(Function.identity())
                .toList();
        table.show(Table.of(
                        "edits",
                        rows.isEmpty()
                                ? "Exclusions, breaks and suggested breaks"
                                : "Right-click a row to accept, restore or remove it",
                        rows)
                .text("kind", "Kind", Row::kind)
                .text("what", "What", row -> row.subject().label())
                .text("date", "Date", Row::date)
                .text("remark", "Remark", Row::remark)
                .build(Row::subject));
    }

    private Row row(SuggestedBreak suggested) {
        SequencedMap<String, Runnable> choices = new LinkedHashMap<>();
        List<String> stations = Stream.of(suggested.station(), suggested.otherStation())
                .filter(Objects::nonNull)
                .toList();
        stations.forEach(station -> choices.put(
                "Accept the break at " + station, () -> actions.edits().addBreak(station, suggested.epochMjd())));
        return new Row(
                "Suggested break",
                Subject.baseline(suggested.baseline()),
                Epochs.date(suggested.epochMjd()),
                "at " + String.join(" or ", stations) + ": a step of " + Text.fixed(suggested.stepMm(), 1) + " mm, "
                        + Text.fixed(suggested.significance(), 1) + " times its error; seen on "
                        + Text.count(suggested.baselines(), "baseline"),
                choices);
    }

    private Row row(Exclusion exclusion) {
        Subject subject = Subject.of(exclusion);
        return new Row(
                "Exclusion",
                subject,
                null,
                null,
                choice("Restore " + subject.label(), () -> actions.edits().toggle(List.of(subject))));
    }

    private Row row(Break known) {
        return new Row(
                known.isIgnored() ? "Break, turned off" : "Break",
                Subject.station(known.getStation()),
                Epochs.date(known.getEpochMjd()),
                known.isCatalogued() ? "from a catalogue" : null,
                choice(
                        known.isIgnored() ? "Restore the break" : "Remove the break",
                        () -> actions.edits().toggleBreak(known)));
    }

    private static SequencedMap<String, Runnable> choice(String label, Runnable action) {
        return new LinkedHashMap<>(Map.of(label, action));
    }
}
