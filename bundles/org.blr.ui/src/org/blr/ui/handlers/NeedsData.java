package org.blr.ui.handlers;

import org.blr.ui.state.CurrentStudy;
import org.eclipse.e4.core.di.annotations.CanExecute;

/** A handler that is enabled while the study has a solution. */
abstract class NeedsData {
    @CanExecute
    public boolean canExecute(CurrentStudy current) {
        return current.hasData();
    }
}
