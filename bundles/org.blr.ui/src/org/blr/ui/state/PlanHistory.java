package org.blr.ui.state;

import java.util.function.Consumer;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;

/** The changes to the planned network. They are no part of the study, so in Plan, Undo and Redo act on these alone. */
public final class PlanHistory extends BasicCommandStack {
    private final WritableValue<Object> lastChange = Reactions.observable(this);

    public PlanHistory() {
        addCommandStackListener(lastChange::setValue);
    }

    public <T> void change(T before, T after, Consumer<T> set) {
        execute(new AbstractCommand() {
            @Override
            protected boolean prepare() {
                return !before.equals(after);
            }

            @Override
            public void execute() {
                set.accept(after);
            }

            @Override
            public void undo() {
                set.accept(before);
            }

            @Override
            public void redo() {
                execute();
            }
        });
    }

    @Override
    public boolean canUndo() {
        lastChange.getValue();
        return super.canUndo();
    }
}
