package org.blr.ui.handlers;

import org.blr.ui.actions.HelpActions;
import org.eclipse.e4.core.di.annotations.Execute;

/** The handlers of the Help menu, which Application.e4xmi names. */
public final class HelpHandlers {
    private HelpHandlers() {}

    public static final class Manual {
        @Execute
        void execute(HelpActions help) {
            help.openManual();
        }
    }

    public static final class Install {
        @Execute
        void execute(HelpActions help) {
            help.install();
        }
    }

    public static final class Remove {
        @Execute
        void execute(HelpActions help) {
            help.remove();
        }
    }

    public static final class About {
        @Execute
        void execute(HelpActions help) {
            help.about();
        }
    }
}
