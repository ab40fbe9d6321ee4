package org.blr.ui.state;

import java.util.Optional;
import org.blr.model.study.Break;
import org.blr.model.study.Event;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.edit.command.ChangeCommand;

/** Plain changes to a study, recorded so that they can be undone. */
final class RecordedEdit extends ChangeCommand {
    /** Nothing else in a study changes in place, and there are tens of thousands of the other parts. */
    private static final class Recorder extends ChangeRecorder {
        @Override
        protected void addAdapter(Notifier part) {
            if (part instanceof Study
                    || part instanceof Settings
                    || part instanceof Solution
                    || part instanceof Exclusion
                    || part instanceof Break
                    || part instanceof Event) {
                super.addAdapter(part);
            }
        }
    }

    private final Runnable change;

    private RecordedEdit(String label, Study study, Runnable change) {
        super(new Recorder(), study);
        this.change = change;
        setLabel(label);
    }

    /**
     * Makes the change now, because a command stack would swallow a refusal and keep an edit that did nothing. If it
     * throws, what it had done is taken back.
     *
     * @return empty if the study is as it was
     */
    static Optional<Command> make(String label, Study study, Runnable change) {
        RecordedEdit edit = new RecordedEdit(label, study, change);
        try {
            edit.execute();
        } catch (RuntimeException e) {
            edit.undo();
            throw e;
        }
        return edit.getChangeDescription().getObjectChanges().isEmpty() ? Optional.empty() : Optional.of(edit);
    }

    /** The stack is to take it, although it has run. */
    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        if (getChangeDescription() == null) {
            super.execute();
        }
    }

    @Override
    protected void doExecute() {
        change.run();
    }
}
