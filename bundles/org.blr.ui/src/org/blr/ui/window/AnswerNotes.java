package org.blr.ui.window;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.model.settings.Setting;
import org.blr.model.study.Settings;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.report.Subject;
import org.blr.results.Blunders;
import org.blr.results.SessionOffsets;
import org.blr.results.SolutionFindings;
import org.blr.sections.Answer;
import org.blr.sections.check.CheckSentences;
import org.blr.ui.actions.Browsing;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.StudyEdits;
import org.eclipse.e4.ui.workbench.modeling.EPartService.PartState;

/** What must be known to read the strip's numbers: doubts, filters, and the point that changes are counted from. */
final class AnswerNotes {
    private static final int MOST_NAMED = 4;

    @Inject
    private Browsing browsing;

    @Inject
    private Perspectives perspectives;

    @Inject
    private CurrentStudy current;

    @Inject
    private StudyEdits edits;

    List<Note> all() {
        return Stream.of(
                        current.findings().map(this::doubts).orElse(List.of()),
                        current.findings().map(this::arrivals).orElse(List.of()),
                        subtracted(),
                        filters(),
                        change())
                .flatMap(List::stream)
                .toList();
    }

    private List<Note> doubts(SolutionFindings findings) {
        Answer answer = Answer.of(findings);
        List<Note> notes = new ArrayList<>();
        answer.blunders().ifPresent(blunders -> {
            notes.add(Note.warning(
                    "Blunders matter: without them " + blunders.value(),
                    blunders.sentence(),
                    () -> perspectives.show(Views.BLUNDERS, PartState.ACTIVATE)));
            notes.add(Note.link(
                    "Leave them out",
                    "Sets the outlier limit to " + Text.plain(Blunders.FACTOR) + ".",
                    () -> edits.changeSettings(
                            "Leave out the blunders", settings -> settings.setOutlierFactor(Blunders.FACTOR))));
        });
        answer.disagreement()
                .ifPresent(both -> notes.add(Note.warning(
                        "Lengths and positions disagree",
                        both.sentence(),
                        () -> perspectives.show(Views.ERRORS, PartState.ACTIVATE))));
        return notes;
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
                () -> perspectives.show(Views.CHECK, PartState.ACTIVATE))));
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
                        () -> perspectives.show(Views.SUBTRACTED, PartState.ACTIVATE)));
    }

    /** Each setting that leaves data out, as a link that removes it. */
    List<Note> filters() {
        Settings settings = current.study().getSettings();
        List<Note> filters = current.extensions().settings().stream()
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
        return filters.isEmpty() && current.hasData()
                ? List.of(Note.plain("No filter.", "Dates, types and limits that you set under Settings show here."))
                : filters;
    }

    private List<Note> change() {
        return current.mark()
                .filter(mark -> mark.state() != current.open().state())
                .map(mark -> List.of(
                        Note.plain(
                                "▼▲ since "
                                        + mark.edit()
                                                .map(edit -> "“" + edit + "”")
                                                .orElse("the study was opened"),
                                "Each change covers all edits since then."),
                        Note.link(
                                "Count from here",
                                "The present answer becomes the one that changes are counted from.",
                                current::markHere)))
                .orElse(List.of());
    }
}
