package org.blr.ui.window;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.model.settings.Setting;
import org.blr.model.study.Event;
import org.blr.model.study.Settings;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.report.Subject;
import org.blr.results.KeyValues;
import org.blr.results.NextStep;
import org.blr.results.SessionOffsets;
import org.blr.results.SolutionFindings;
import org.blr.sections.Answer;
import org.blr.sections.check.CheckSentences;
import org.blr.sections.common.Words;
import org.blr.sections.stations.NextStepsSection;
import org.blr.ui.actions.Browsing;
import org.blr.ui.actions.EventActions;
import org.blr.ui.dialogs.Keys;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.StudyEdits;
import org.eclipse.e4.ui.workbench.modeling.EPartService.PartState;

/** What must be known to read the strip's numbers: filters, doubts and news. What to do next follows. */
final class AnswerNotes {
    private static final int MOST_NAMED = 4;
    private static final int MOST_STEPS = 3;

    @Inject
    private Browsing browsing;

    @Inject
    private Perspectives perspectives;

    @Inject
    private CurrentStudy current;

    @Inject
    private StudyEdits edits;

    @Inject
    private EventActions events;

    List<Note> all() {
        Optional<SolutionFindings> findings = current.findings();
        return Stream.of(
                        filters(),
                        subtracted(),
                        findings.map(this::doubts).orElse(List.of()),
                        openEvents(),
                        findings.map(this::arrivals).orElse(List.of()),
                        findings.map(this::nextSteps).orElse(List.of()))
                .flatMap(List::stream)
                .toList();
    }

    private List<Note> doubts(SolutionFindings findings) {
        Answer answer = Answer.of(findings);
        return Stream.concat(
                        answer
                                .blunders()
                                .map(blunders ->
                                        Note.warning("Blunders matter", blunders.sentence(), showing(Views.BLUNDERS)))
                                .stream(),
                        answer
                                .disagreement()
                                .map(both -> Note.warning(
                                        "Lengths and positions disagree", both.sentence(), showing(Views.ERRORS)))
                                .stream())
                .toList();
    }

    private Runnable showing(String view) {
        return () -> perspectives.show(view, PartState.ACTIVATE);
    }

    private List<Note> openEvents() {
        List<Event> open = events.open();
        return open.isEmpty()
                ? List.of()
                : List.of(Note.warning(
                        Text.count(open.size(), "open event"),
                        Keys.named(
                                "A click lists them. There, Enter opens an event's session or station, and Ctrl+K acknowledges it."),
                        showing(Views.EVENTS)));
    }

    private List<Note> nextSteps(SolutionFindings findings) {
        List<Note> steps = findings.nextSteps().steps().stream()
                .limit(MOST_STEPS)
                .map(step -> Note.link(
                        NextStepsSection.action(step.edit()) + " (" + outcome(step) + ")",
                        Keys.named("This step alone gives " + Words.brief(step.then())
                                + ". A click takes it, and Ctrl+Z undoes it. Edits lists all the steps."),
                        () -> edits.take(step.edit())))
                .toList();
        return steps.isEmpty()
                ? steps
                : Stream.concat(
                                Stream.of(Note.plain("Next:", "What to do next, the largest gain first")),
                                steps.stream())
                        .toList();
    }

    private static String outcome(NextStep step) {
        double verticalMm = KeyValues.determined(step.then(), KeyValues.VERTICAL);
        return Double.isNaN(verticalMm)
                ? Math.round(100 * step.gain()) + " % minus"
                : "σv " + Text.fixed(verticalMm, 1) + " mm";
    }

    /** How many sessions are new, and the latest of those that are unusual. */
    private List<Note> arrivals(SolutionFindings findings) {
        int count = findings.checks().sessions().size();
        if (count == 0) {
            return List.of();
        }
        List<SessionOffsets> unusual = findings.checks().with(SessionOffsets.Standing.STANDS_OUT);
        List<Note> notes = new ArrayList<>(List.of(Note.link(
                Text.count(count, "new session") + ", " + (unusual.isEmpty() ? "none" : unusual.size()) + " unusual"
                        + (unusual.isEmpty() ? "" : ":"),
                "Lists them all, with their verdicts.",
                showing(Views.CHECK))));
        unusual.reversed().stream()
                .limit(MOST_NAMED)
                .forEach(one -> notes.add(Note.link(
                        one.session().getName(),
                        CheckSentences.of(one),
                        () -> browsing.open(Subject.session(one.session().getName())))));
        return notes;
    }

    private List<Note> subtracted() {
        return current.study().getSubtractedSeries().isEmpty()
                ? List.of()
                : List.of(Note.link(
                        "Model subtracted",
                        "All results are with a model of displacements subtracted. A click shows whether it helps.",
                        showing(Views.SUBTRACTED)));
    }

    /** Each setting that leaves data out, as a link that removes it. */
    List<Note> filters() {
        Settings settings = current.study().getSettings();
        return current.extensions().settings().stream()
                .filter(setting -> setting.topic() == Setting.Topic.DATA
                        || setting.attribute() == Literals.SETTINGS__OUTLIER_FACTOR)
                .filter(setting -> !setting.isDefault(settings))
                .map(setting -> Note.link(
                        (setting.label() + " " + setting.text(settings) + " " + setting.unit()).strip() + " ✕",
                        setting.help() + " A click removes this filter.",
                        () -> edits.changeSettings(
                                "Remove the filter " + setting.label(),
                                changed -> changed.eUnset(setting.attribute()))))
                .toList();
    }
}
