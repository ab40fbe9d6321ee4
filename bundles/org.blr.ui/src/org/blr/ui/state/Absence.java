package org.blr.ui.state;

import java.util.Optional;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.findings.Findings;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.MethodNotes;
import org.blr.ui.ViewContent;
import org.eclipse.core.runtime.ILog;

/** What views say in the place of results that there are not. */
public final class Absence {
    private Absence() {}

    /** Empty unless settings and exclusions have left nothing. */
    public static Optional<ViewContent> ofLengths(Findings findings) {
        return Optional.of(SolutionFindings.of(findings).table())
                .filter(left -> left.rows().isEmpty())
                .map(left -> ViewContent.message(
                        "No length is left under these settings and exclusions. " + MethodNotes.tally(left)));
    }

    /** Logs the failure too, unless the input is to blame. */
    public static ViewContent after(Throwable failure) {
        if (!(failure instanceof UnusableInputException)) {
            ILog.of(Absence.class).error("A view failed", failure);
        }
        return ViewContent.message("This cannot be shown: " + Failures.describe(failure));
    }
}
