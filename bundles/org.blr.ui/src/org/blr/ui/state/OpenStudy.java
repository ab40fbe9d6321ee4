package org.blr.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;

/** The study in the window, with its file and its history of edits. */
public final class OpenStudy {
    private final Study study;
    private final BasicCommandStack history = new BasicCommandStack();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), history);
    private final WritableValue<Object> lastChange = Reactions.observable(this);
    private Path file;
    private Object savedState;
    private Supplier<Study> lastSaved;

    /** @param file null if it has none yet */
    public OpenStudy(Study study, Path file) {
        this.study = study;
        this.file = file;
        savedState = state();
        lastSaved = copies();
        history.addCommandStackListener(event -> lastChange.setValue(event));
    }

    /** Makes the reaction that is running depend on each edit and save. */
    OpenStudy followed() {
        lastChange.getValue();
        return this;
    }

    /**
     * A study whose edits are in no file of the user's.
     *
     * @param lastSaved gives copies of the study as its file held it
     */
    public static OpenStudy unsaved(Study study, Path file, Supplier<Study> lastSaved) {
        OpenStudy open = new OpenStudy(study, file);
        open.savedState = null;
        open.lastSaved = lastSaved;
        return open;
    }

    /** Gives copies of the study as it is now, on any thread and after any edit. */
    public Supplier<Study> copies() {
        StudySnapshot snapshot = StudySnapshot.of(study);
        // A snapshot shares the solutions, and those are renamed in place.
        List<String> names =
                snapshot.solutions().stream().map(Solution::getName).toList();
        return () -> {
            Study copy = snapshot.toStudy();
            IntStream.range(0, names.size())
                    .forEach(k -> copy.getSolutions().get(k).setName(names.get(k)));
            return copy;
        };
    }

    /** Gives copies of the study as it was opened or last saved, against which another program's changes show. */
    public Supplier<Study> lastSaved() {
        return lastSaved;
    }

    public Study study() {
        return study;
    }

    public CommandStack history() {
        return history;
    }

    public EditingDomain domain() {
        return domain;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Stands for the present content. Undoing an edit brings the same object back. */
    public Object state() {
        Command last = history.getUndoCommand();
        return last == null ? this : last;
    }

    public boolean isDirty() {
        return state() != savedState;
    }

    /** @param written the state when the save began, for the user may have edited since */
    public void markSaved(Path savedAs, Object written, Supplier<Study> content) {
        lastSaved = content;
        file = savedAs;
        savedState = written;
        lastChange.setValue(new Object());
    }

    public String name() {
        return file().map(path -> path.getFileName().toString())
                .orElse(
                        study.getSolutions().isEmpty()
                                ? ""
                                : Studies.title(study.getSolutions().getFirst()));
    }
}
