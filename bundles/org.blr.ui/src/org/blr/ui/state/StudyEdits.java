package org.blr.ui.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blr.base.Progress;
import org.blr.base.support.Names;
import org.blr.model.KnownNames;
import org.blr.model.NameResolver;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.report.Subject;
import org.blr.study.load.StudyLoader;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Changes to the study, each as one EMF command that can be undone. */
public final class StudyEdits {
    private final CurrentStudy current;
    private final BackgroundJobs jobs;
    private final StatusMessage status;

    public StudyEdits(CurrentStudy current, BackgroundJobs jobs, StatusMessage status) {
        this.current = current;
        this.jobs = jobs;
        this.status = status;
    }

    /** As the study spells them, and as the solution in view does. */
    public Set<Subject> excluded() {
        return exclusions().keySet();
    }

    private Map<Subject, List<Exclusion>> exclusions() {
        Optional<NameResolver> names = current.solution().map(NameResolver::new);
        Map<Subject, List<Exclusion>> bySubject = new HashMap<>();
        for (Exclusion exclusion : current.study().getExclusions()) {
            Stream.concat(Stream.of(Subject.of(exclusion)), names.stream().flatMap(own -> respelled(exclusion, own)))
                    .distinct()
                    .forEach(subject -> bySubject
                            .computeIfAbsent(subject, key -> new ArrayList<>())
                            .add(exclusion));
        }
        return bySubject;
    }

    private static Stream<Subject> respelled(Exclusion exclusion, NameResolver names) {
        String station = Optional.ofNullable(exclusion.getStation())
                .flatMap(names::station)
                .map(Station::getName)
                .orElse(exclusion.getStation());
        String baseline = Optional.ofNullable(exclusion.getBaseline())
                .flatMap(names::baseline)
                .orElse(exclusion.getBaseline());
        return exclusion.getSession() == null
                ? Stream.of(new Subject(station, baseline, null))
                : names.sessions(exclusion).stream()
                        .map(index -> new Subject(
                                station, baseline, names.session(index).getName()));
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
            return;
        }
        KnownNames names = new KnownNames(current.solution().stream().toList());
        run(
                "Exclude " + describe(added),
                List.of(new AddCommand(
                        domain(),
                        current.study().getExclusions(),
                        added.stream()
                                .map(subject -> names.pinned(
                                        Studies.exclusion(subject.station(), subject.session(), subject.baseline())))
                                .toList())));
    }

    public void restore(List<Subject> subjects) {
        Map<Subject, List<Exclusion>> exclusions = exclusions();
        List<Subject> restored =
                subjects.stream().filter(exclusions::containsKey).toList();
        if (!restored.isEmpty()) {
            run(
                    "Restore " + describe(restored),
                    List.of(new RemoveCommand(
                            domain(),
                            current.study().getExclusions(),
                            restored.stream()
                                    .flatMap(subject -> exclusions.get(subject).stream())
                                    .distinct()
                                    .toList())));
        }
    }

    /** @param change works on a copy, and what differs afterwards is taken over */
    public void changeSettings(String label, Consumer<Settings> change) {
        Settings changed = EcoreUtil.copy(current.study().getSettings());
        change.accept(changed);
        if (!EcoreUtil.equals(changed, current.study().getSettings())) {
            run(label, List.of(new SetCommand(domain(), current.study(), Literals.STUDY__SETTINGS, changed)));
        }
    }

    public void makeReference(Solution solution) {
        current.compare(solution, current.study().getSolutions().getFirst());
        run(
                "Make " + solution.getName() + " the reference",
                List.of(new MoveCommand(domain(), current.study().getSolutions(), solution, 0)));
    }

    public void rename(Solution solution, String name) {
        if (!name.equals(solution.getName())) {
            run(
                    "Rename " + solution.getName(),
                    List.of(new SetCommand(
                            domain(),
                            solution,
                            Literals.SOLUTION__NAME,
                            Studies.unusedName(current.study(), Names.printable(name)))));
        }
    }

    /** A change of the files or catalogues, after which the solutions must be merged again. */
    public interface Rebuilding {
        /** Works on a copy of the study, away from the UI thread. Returns the label of the edit. */
        String change(Study copy, Progress progress);
    }

    /** If the user edits while it runs, it starts again from the edited study. */
    public void rebuild(String task, Rebuilding rebuilding, Runnable done) {
        record Rebuilt(String label, Study study) {}
        Object state = current.open().state();
        StudySnapshot snapshot = StudySnapshot.of(current.study());
        jobs.run(
                task,
                progress -> {
                    Study copy = snapshot.toStudy();
                    String label = rebuilding.change(copy, progress);
                    return new Rebuilt(label, StudyLoader.merge(copy));
                },
                rebuilt -> {
                    if (current.open().state() == state) {
                        run(rebuilt.label(), takingOver(rebuilt.study()));
                        done.run();
                    } else {
                        rebuild(task, rebuilding, done);
                    }
                });
    }

    private List<Command> takingOver(Study other) {
        return Literals.STUDY.getEAllContainments().stream()
                .<Command>map(part -> new SetCommand(
                        domain(),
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

    EditingDomain domain() {
        return current.open().domain();
    }

    void run(String label, List<? extends Command> steps) {
        CompoundCommand command = new CompoundCommand(label);
        steps.forEach(command::appendIfCanExecute);
        if (!command.isEmpty()) {
            status.set(label);
            current.open().history().execute(command);
        }
    }
}
