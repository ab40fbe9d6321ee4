package org.blr.ui.state;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.report.Subject;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Every change to a study, each as one EMF command that can be undone. */
public final class Edits {
    private final Desk desk;

    public Edits(Desk desk) {
        this.desk = desk;
    }

    /** A selection may name more than an exclusion does: a session's row also names its station at fault. */
    public static Subject narrowest(Subject selected) {
        return selected.baseline() == null && selected.session() != null
                ? Subject.session(selected.session())
                : selected;
    }

    public boolean isExcluded(Subject subject) {
        return desk.study().getExclusions().stream()
                .anyMatch(exclusion -> Subject.of(exclusion).equals(subject));
    }

    /** Restores the subjects if all are excluded, and otherwise excludes those that are not. */
    public void toggle(List<Subject> subjects) {
        String what = subjects.size() == 1 ? subjects.getFirst().label() : subjects.size() + " items";
        if (subjects.stream().allMatch(this::isExcluded)) {
            run(
                    "Restore " + what,
                    new RemoveCommand(
                            domain(),
                            desk.study().getExclusions(),
                            desk.study().getExclusions().stream()
                                    .filter(exclusion -> subjects.contains(Subject.of(exclusion)))
                                    .toList()));
        } else {
            run(
                    "Exclude " + what,
                    new AddCommand(
                            domain(),
                            desk.study().getExclusions(),
                            subjects.stream()
                                    .filter(subject -> !isExcluded(subject))
                                    .map(subject ->
                                            Studies.exclusion(subject.station(), subject.session(), subject.baseline()))
                                    .toList()));
        }
    }

    public void addBreak(String station, double epochMjd) {
        Break added = Studies.stationBreak(station, epochMjd);
        if (Studies.lacks(desk.study().getBreaks(), added)) {
            run(
                    "Add a break at " + station + " on " + Epochs.date(epochMjd),
                    new AddCommand(domain(), desk.study().getBreaks(), added));
        }
    }

    /** A catalogue's break is turned off and on, so that the study still holds the whole catalogue. */
    public void toggleBreak(Break known) {
        String label = (known.isIgnored() ? "Restore" : "Remove") + " the break at " + known.getStation();
        run(
                label,
                known.isCatalogued() || known.isIgnored()
                        ? new SetCommand(domain(), known, Literals.BREAK__IGNORED, !known.isIgnored())
                        : new RemoveCommand(domain(), desk.study().getBreaks(), known));
    }

    public void set(EAttribute setting, String label, Object value) {
        Settings settings = desk.study().getSettings();
        if (!Objects.equals(settings.eGet(setting), value)) {
            run(
                    "Change " + label,
                    new SetCommand(
                            domain(),
                            settings,
                            setting,
                            value instanceof List<?> list ? new BasicEList<>(list) : value));
        }
    }

    public void addSolutions(List<Solution> solutions) {
        solutions.forEach(solution -> solution.setName(Studies.unusedName(desk.study(), solution.getName())));
        run(
                "Import " + solutions.getFirst().getName(),
                new AddCommand(domain(), desk.study().getSolutions(), solutions));
    }

    public void removeSolution(Solution solution) {
        run(
                "Remove " + solution.getName(),
                new RemoveCommand(domain(), desk.study().getSolutions(), solution));
    }

    public void makeReference(Solution solution) {
        run(
                "Compare against " + solution.getName(),
                new MoveCommand(domain(), desk.study().getSolutions(), solution, 0));
    }

    public void rename(Solution solution, String name) {
        if (!name.equals(solution.getName())) {
            run(
                    "Rename " + solution.getName(),
                    new SetCommand(
                            domain(),
                            solution,
                            Literals.SOLUTION__NAME,
                            Studies.unusedName(desk.study(), Names.printable(name))));
        }
    }

    /** @param additions a study that holds only what catalogues gave */
    public void addCatalogues(Study additions) {
        Study study = desk.study();
        run(
                "Load a catalogue",
                new AddCommand(domain(), study.getBreaks(), List.copyOf(additions.getBreaks())),
                new AddCommand(domain(), study.getPostSeismicTerms(), List.copyOf(additions.getPostSeismicTerms())),
                new AddCommand(domain(), study.getSites(), List.copyOf(additions.getSites())),
                new AddCommand(domain(), study.getCatalogues(), List.copyOf(additions.getCatalogues())));
    }

    public void removeCatalogues() {
        Study study = desk.study();
        run(
                "Remove the catalogues",
                new RemoveCommand(
                        domain(),
                        study.getBreaks(),
                        study.getBreaks().stream().filter(Break::isCatalogued).toList()),
                new RemoveCommand(domain(), study.getPostSeismicTerms(), List.copyOf(study.getPostSeismicTerms())),
                new RemoveCommand(domain(), study.getSites(), List.copyOf(study.getSites())),
                new RemoveCommand(domain(), study.getCatalogues(), List.copyOf(study.getCatalogues())));
    }

    public void undo() {
        desk.status.set("Undone: " + desk.open.get().history().getUndoCommand().getLabel());
        desk.open.get().history().undo();
    }

    public void redo() {
        desk.status.set("Redone: " + desk.open.get().history().getRedoCommand().getLabel());
        desk.open.get().history().redo();
    }

    private EditingDomain domain() {
        return desk.open.get().domain();
    }

    private void run(String label, Command... steps) {
        CompoundCommand command = new CompoundCommand(label);
        Arrays.stream(steps).forEach(command::appendIfCanExecute);
        if (!command.isEmpty()) {
            desk.status.set(label);
            desk.open.get().history().execute(command);
        }
    }
}
