package org.blr.ui.handlers;

import jakarta.inject.Named;
import java.util.List;
import org.blr.ui.actions.Browsing;
import org.blr.ui.state.Appearance;
import org.blr.ui.window.Perspective;
import org.blr.ui.window.Perspectives;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** The handlers of the View menu, which Application.e4xmi names. */
public final class ViewHandlers {
    /** The parameter that holds a part descriptor's id. */
    public static final String VIEW = "org.blr.ui.view";

    private ViewHandlers() {}

    public static final class Analyse {
        @Execute
        void execute(Perspectives perspectives) {
            perspectives.choose(Perspective.ANALYSE);
        }
    }

    public static final class Station extends NeedsData {
        @Execute
        void execute(Browsing browsing) {
            browsing.openStation();
        }
    }

    public static final class Session extends NeedsData {
        @Execute
        void execute(Browsing browsing) {
            browsing.openSession();
        }
    }

    /** Goes to the next station or session. */
    public static class Next {
        @CanExecute
        public boolean canExecute(Browsing browsing) {
            return browsing.canStep();
        }

        @Execute
        public void execute(Browsing browsing) {
            browsing.step(1);
        }
    }

    public static final class Previous extends Next {
        @Execute
        @Override
        public void execute(Browsing browsing) {
            browsing.step(-1);
        }
    }

    public static final class Search {
        @CanExecute
        boolean canExecute(Perspectives perspectives) {
            return perspectives.shown().isPage();
        }

        @Execute
        void execute(Browsing browsing) {
            browsing.search();
        }
    }

    public static final class Compare {
        @Execute
        void execute(Perspectives perspectives) {
            perspectives.choose(Perspective.COMPARE);
        }
    }

    public static final class Plan {
        @Execute
        void execute(Perspectives perspectives) {
            perspectives.choose(Perspective.PLAN);
        }
    }

    public static final class Show {
        @Execute
        void execute(Perspectives perspectives, @Named(VIEW) String id) {
            perspectives.show(id, EPartService.PartState.ACTIVATE);
        }
    }

    public static final class Maximise {
        @CanExecute
        boolean canExecute(EPartService parts) {
            return parts.getActivePart() != null
                    && (Object) parts.getActivePart().getParent() instanceof MPartStack;
        }

        @Execute
        void execute(EPartService parts) {
            List<String> tags = parts.getActivePart().getParent().getTags();
            if (!tags.remove(IPresentationEngine.MAXIMIZED)) {
                tags.add(IPresentationEngine.MAXIMIZED);
            }
        }
    }

    public static final class Close {
        @CanExecute
        boolean canExecute(EPartService parts) {
            return parts.getActivePart() != null && parts.getActivePart().isCloseable();
        }

        @Execute
        void execute(EPartService parts) {
            parts.hidePart(parts.getActivePart());
        }
    }

    public static final class ResetLayout {
        @Execute
        void execute(Perspectives perspectives) {
            perspectives.reset();
        }
    }

    public static final class DarkTheme {
        @Execute
        void execute(Appearance appearance) {
            appearance.toggle();
        }
    }
}
