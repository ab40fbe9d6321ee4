package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.blr.findings.Findings;
import org.blr.plugins.Installed;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.tests.support.Waiting;
import org.blr.ui.StudyView;
import org.blr.ui.charts.Theme;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A view or a job that is slow or fails harms nothing else, and says why. */
class FailingViewTest extends InWorkbench {
    /** Fails while it is told to. */
    public static final class Throwing extends StudyView {
        @Override
        protected void create(Composite parent) {
            new Label(parent, SWT.NONE).setText("All is well");
        }

        @Override
        protected void refresh() {
            if (!service().excluded().isEmpty()) {
                throw new StackOverflowError("no exclusion was foreseen");
            }
        }
    }

    @Test
    void aViewThatThrowsShowsTheCauseUntilItRecovers() throws Exception {
        openExample();
        Shell shell = bench.ask(() -> {
            Shell own = new Shell(SWT.NO_TRIM);
            own.setLayout(new FillLayout());
            IEclipseContext context = bench.context.createChild();
            context.set(Composite.class, own);
            own.addListener(SWT.Dispose, event -> context.dispose());
            ContextInjectionFactory.make(Throwing.class, context);
            own.setVisible(true);
            return own;
        });
        bench.act(() -> services.edits().toggle(List.of(Subject.station("KOKEE"))));
        assertReads(shell, "no exclusion was foreseen");
        assertFalse(bench.logged.isEmpty());
        bench.act(services.edits()::undo);
        assertReads(shell, "All is well");
        bench.act(shell::dispose);
        bench.logged.clear();
    }

    @Test
    void theWindowAnswersWhileASlowSectionIsComputed() throws Exception {
        openExample();
        Semaphore mayEnd = new Semaphore(0);
        Section slow = new Section() {
            @Override
            public String id() {
                return "slow";
            }

            @Override
            public String title() {
                return "Slow";
            }

            @Override
            public List<String> sentences(Findings findings) {
                mayEnd.acquireUninterruptibly();
                mayEnd.release();
                return List.of("It took a while.");
            }
        };
        Installed installed = bench.context.get(Installed.class);
        ServiceRegistration<Section> registration =
                FrameworkUtil.getBundle(getClass()).getBundleContext().registerService(Section.class, slow, null);
        try {
            bench.act(() -> current.setExtensions(installed.extensions()));
            MPart view = bench.ask(() ->
                            services.perspectives().show("org.blr.ui.section.slow", EPartService.PartState.ACTIVATE))
                    .orElseThrow();
            assertReads((Control) view.getWidget(), "Computing…");
            Waiting.until("the section's start", mayEnd::hasQueuedThreads);
            hands.press("ctrl+shift+d");
            bench.await("the dark theme", () -> services.appearance().theme() == Theme.DARK);
            mayEnd.release();
            assertReads((Control) view.getWidget(), "It took a while.");
        } finally {
            mayEnd.release();
            registration.unregister();
            bench.act(() -> current.setExtensions(installed.extensions()));
        }
    }

    @Test
    void aJobThatEndsInAnErrorEnds() throws Exception {
        bench.display.syncExec(() -> services.jobs()
                .run(
                        "Recursing",
                        progress -> {
                            throw new StackOverflowError();
                        },
                        result -> {}));
        Shell dialog = hands.dialog();
        assertReads(dialog, "Recursing failed: java.lang.StackOverflowError");
        hands.click(dialog, "OK");
        bench.settle();
        assertEquals(1, bench.logged.size());
        bench.logged.clear();
    }
}
