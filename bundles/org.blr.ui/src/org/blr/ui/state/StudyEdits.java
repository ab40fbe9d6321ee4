package org.blr.ui.state;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.model.NameResolver;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.plugins.finding.Extensions;
import org.blr.report.Subject;
import org.blr.results.Blunders;
import org.blr.results.NextStep;
import org.blr.sections.stations.NextStepsSection;
import org.blr.study.edit.Exclusions;
import org.blr.study.edit.Installation;
import org.blr.study.edit.StudyOperations;
import org.blr.ui.dialogs.Flags;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.edit.command.SetCommand;

/** Changes to the study, each as one EMF command that can be undone. */
public final class StudyEdits {
    private final CurrentStudy current;
    private final BackgroundJobs jobs;
    private final StatusMessage status;

    /** Kept, because every table asks after every edit, and an archive has thousands of sessions to index. */
    private Optional<NameResolver> names = Optional.empty();

    private Optional<Solution> namesOf = Optional.empty();

    public StudyEdits(CurrentStudy current, BackgroundJobs jobs, StatusMessage status) {
        this.current = current;
        this.jobs = jobs;
        this.status = status;
    }

    /** As the study spells them, and as the solution in view does. */
    public Set<Subject> excluded() {
        if (!namesOf.equals(current.solution())) {
            namesOf = current.solution();
            names = namesOf.map(NameResolver::new);
        }
        return current.study().getExclusions().stream()
                .flatMap(one ->
                        Stream.concat(Stream.of(one), names.stream().flatMap(own -> Exclusions.respelled(one, own))))
                .map(Subject::of)
                .collect(Collectors.toSet());
    }

    /** A sentence with the reason, if just this subject is excluded. */
    public Optional<String> exclusionOf(Subject subject) {
        Optional<String> reason = current.study().getExclusions().stream()
                .filter(one -> Subject.of(one).equals(subject))
                .map(Exclusion::getReason)
                .filter(Objects::nonNull)
                .findFirst();
        return excluded().contains(subject)
                ? Optional.of(subject.label() + " is excluded"
                        + reason.map(text -> ": " + text).orElse("") + ".")
                : Optional.empty();
    }

    private static String describe(List<Subject> subjects) {
        return subjects.size() == 1 ? subjects.getFirst().label() : subjects.size() + " items";
    }

    /** Restores the subjects if all are excluded, and otherwise excludes those that are not. */
    public void toggle(List<Subject> subjects) {
        Set<Subject> excluded = excluded();
        List<Subject> added = subjects.stream()
                .filter(subject -> !subject.equals(Subject.NONE) && !excluded.contains(subject))
                .distinct()
                .toList();
        if (added.isEmpty()) {
            restore(subjects);
        } else {
            exclude(added, "");
        }
    }

    /** @param reason empty for none; a subject that is excluded already only gets it */
    public void exclude(List<Subject> subjects, String reason) {
        attempt(
                "Exclude " + describe(subjects),
                study -> subjects.forEach(one -> study.exclude(one.station(), one.baseline(), one.session(), reason)));
    }

    public void restore(List<Subject> subjects) {
        List<Subject> restored = subjects.stream().filter(excluded()::contains).toList();
        edit(
                "Restore " + describe(restored),
                study -> restored.forEach(one -> study.restore(one.station(), one.baseline(), one.session())));
    }

    /** @param change works on a copy, and what differs afterwards is taken over */
    public void changeSettings(String label, Consumer<Settings> change) {
        edit(label, study -> study.changeSettings(change));
    }

    /** Makes the edit that the findings suggest. */
    public void take(NextStep.Edit step) {
        attempt(NextStepsSection.action(step), study -> {
            switch (step) {
                case NextStep.LeaveOutBlunders all ->
                    study.changeSettings(settings -> settings.setOutlierFactor(Blunders.FACTOR));
                case NextStep.ExcludeStation one -> study.exclude(one.station(), null, null, "");
                case NextStep.ExcludeSession one -> study.exclude(null, null, one.session(), "");
                case NextStep.DeclareBreaks own ->
                    own.breaks().forEach(one -> study.addBreak(one.station(), one.epochMjd()));
            }
        });
    }

    public void makeReference(Solution solution) {
        current.compare(solution, current.study().getSolutions().getFirst());
        edit("Make " + solution.getName() + " the reference", study -> study.makeReference(solution));
    }

    public void rename(Solution solution, String name) {
        edit("Rename " + solution.getName(), study -> study.rename(solution, name));
    }

    /** If an operation refuses, none of them has happened, and its exception goes to the caller. */
    public void edit(String label, Consumer<? super StudyOperations> change) {
        Study study = current.study();
        StudyOperations operations = new StudyOperations(study, installation(false), Progress.NONE);
        RecordedEdit.make(label, study, () -> change.accept(operations)).ifPresent(this::run);
    }

    /** A refusal shows in the status line. Returns whether there was none. */
    boolean attempt(String label, Consumer<StudyOperations> change) {
        try {
            edit(label, change);
            return true;
        } catch (IllegalArgumentException e) {
            status.set("Nothing is changed: " + Flags.inWords(e.getMessage()));
            return false;
        }
    }

    private Installation installation(boolean fixSources) {
        Extensions found = current.extensions();
        return new Installation(found.settings(), found.modelsById().keySet(), found.importOptions(fixSources, true));
    }

    /**
     * For a change of the files or catalogues, which is made on a copy, away from the UI thread. If the user edits
     * meanwhile, it starts again from the edited study.
     *
     * @param change returns the label of the edit
     */
    public void rebuild(String task, boolean fixSources, Function<StudyOperations, String> change, Runnable done) {
        record Rebuilt(String label, Study study) {}
        Object state = current.open().state();
        StudySnapshot snapshot = StudySnapshot.of(current.study());
        Installation installed = installation(fixSources);
        jobs.run(
                task,
                progress -> {
                    Study copy = snapshot.toStudy();
                    try {
                        return new Rebuilt(change.apply(new StudyOperations(copy, installed, progress)), copy);
                    } catch (IllegalArgumentException e) {
                        throw new UnusableInputException(e.getMessage(), e);
                    }
                },
                rebuilt -> {
                    if (current.open().state() == state) {
                        run(new CompoundCommand(rebuilt.label(), takingOver(rebuilt.study())));
                        done.run();
                    } else {
                        rebuild(task, fixSources, change, done);
                    }
                });
    }

    /** Recording would compare lists of thousands of catalogue entries, each with each. */
    private List<Command> takingOver(Study other) {
        return Literals.STUDY.getEAllContainments().stream()
                .<Command>map(part -> new SetCommand(
                        current.open().domain(),
                        current.study(),
                        part,
                        other.eGet(part) instanceof EList<?> many ? new BasicEList<>(many) : other.eGet(part)))
                .toList();
    }

    public void undo() {
        status.set("Undone: " + current.open().history().getUndoCommand().getLabel());
        current.open().history().undo();
    }

    public void redo() {
        status.set("Redone: " + current.open().history().getRedoCommand().getLabel());
        current.open().history().redo();
    }

    private void run(Command command) {
        status.set(command.getLabel());
        current.open().history().execute(command);
    }
}
