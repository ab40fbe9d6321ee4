package org.blr.ui.views.study;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.model.StationEvents;
import org.blr.model.study.Break;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.NextStep;
import org.blr.results.SolutionFindings;
import org.blr.results.SuggestedBreak;
import org.blr.sections.common.Words;
import org.blr.sections.stations.NextStepsSection;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.SelectedBreak;
import org.blr.ui.ViewContent;
import org.blr.ui.dialogs.Keys;

/** The suggested steps and breaks, and then the exclusions and the breaks. */
public final class EditsView extends ResultView {
    private record Row(String kind, String what, String date, String remark, Object item) {}

    @Override
    protected ViewContent content() {
        Study study = service().study();
        List<SuggestedBreak> suggested = service()
                .findings()
                .map(SolutionFindings::of)
                .map(found -> found.breakFindings().suggested())
                .orElse(List.of());
        List<Row> rows = Stream.of(
                        suggested.stream().map(EditsView::row),
                        steps(),
                        study.getExclusions().stream().map(EditsView::row),
                        breaks(study))
                .flatMap(Function.identity())
                .toList();
        if (rows.isEmpty()) {
            return ViewContent.message(
                    Keys.named(
                            "Nothing is excluded, and there is no break. Select a point or a row and press Ctrl+E, or right-click a series to add a break."));
        }
        return ViewContent.of(new Page.OfTable(
                "Edits",
                () -> Table.of("edits", "Exclusions, breaks and suggested breaks", rows)
                        .text("kind", "Kind", Row::kind)
                        .help(
                                "A suggestion changes nothing until you accept it with Enter. Delete takes a row away, and a right click offers the rest.")
                        .text("what", "What", Row::what)
                        .help("The station, baseline or session that it concerns, in every solution.")
                        .text("date", "Date", Row::date)
                        .help("When the station moved, in UTC.")
                        .text("remark", "Remark", Row::remark)
                        .help("The reason for an exclusion, or where a break comes from.")
                        .build(),
                Optional.of(row -> rows.get(row).item())));
    }

    private Stream<Row> steps() {
        return service().findings().map(SolutionFindings::of).stream()
                .flatMap(found -> found.nextSteps().steps().stream())
                // One break has its row already.
                .filter(step -> !(step.edit() instanceof NextStep.DeclareBreaks own
                        && own.breaks().size() == 1))
                .map(step -> new Row(
                        "Suggested step",
                        NextStepsSection.action(step.edit()),
                        null,
                        "gives " + Words.brief(step.then()),
                        step.edit()));
    }

    private static Row row(SuggestedBreak suggested) {
        boolean clear = suggested.otherStation() == null;
        Subject subject = clear ? Subject.station(suggested.station()) : Subject.baseline(suggested.baseline());
        return new Row(
                "Suggested break",
                suggested.station() + (clear ? "" : " or " + suggested.otherStation()),
                Epochs.date(suggested.epochMjd()),
                "a step of " + suggested.step().sizeMm().text() + " mm on " + suggested.baseline()
                        + (suggested.baselines() > 1 ? ", and seen on " + (suggested.baselines() - 1) + " more" : ""),
                new SelectedBreak(subject, suggested.epochMjd(), true));
    }

    private static Row row(Exclusion exclusion) {
        return new Row("Exclusion", Subject.of(exclusion).label(), null, exclusion.getReason(), exclusion);
    }

    /** Only those of the study's stations, and one row for each station and day. The user's own come first. */
    private static Stream<Row> breaks(Study study) {
        Map<String, Set<Break>> byStation = new TreeMap<>();
        for (Solution solution : study.getSolutions()) {
            StationEvents events = new StationEvents(solution, study);
            solution.getStations()
                    .forEach(station -> byStation
                            .computeIfAbsent(station.getName(), name -> new LinkedHashSet<>())
                            .addAll(events.breaks(station.getName())));
        }
        return byStation.entrySet().stream()
                .flatMap(station -> station.getValue().stream()
                        .collect(Collectors.groupingBy(
                                one -> Math.floor(one.getEpochMjd()), TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(day -> Map.entry(station.getKey(), day)))
                .sorted(Comparator.comparing(day -> day.getValue().stream().allMatch(Break::isCatalogued)))
                .map(day -> row(day.getKey(), day.getValue()));
    }

    private static Row row(String station, List<Break> ofDay) {
        List<Break> applied = ofDay.stream().filter(one -> !one.isIgnored()).toList();
        List<Break> shown = applied.isEmpty() ? ofDay : applied;
        boolean own = shown.stream().anyMatch(one -> !one.isCatalogued());
        String kind = !applied.isEmpty() ? "Break" : own ? "Dismissed suggestion" : "Break, turned off";

        String origin = shown.stream().map(EditsView::origin).distinct().collect(Collectors.joining(", and "));
        double epochMjd = shown.getFirst().getEpochMjd();
        return new Row(
                kind,
                station,
                Epochs.date(epochMjd),
                origin,
                new SelectedBreak(Subject.station(station), epochMjd, false));
    }

    private static String origin(Break one) {
        return !one.isCatalogued()
                ? "yours"
                : "from " + (one.getCatalogue() == null ? "a catalogue" : StudyTree.label(one.getCatalogue()));
    }
}
