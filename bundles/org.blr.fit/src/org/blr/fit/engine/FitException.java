package org.blr.fit.engine;

import org.blr.fit.Estimator;

/** A fit gives no numbers, because of the data or of the code of its model or estimator. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean codeAtFault;

    FitException(String message) {
        super(message);
        codeAtFault = false;
    }

    FitException(String modelId, String fault, Throwable cause) {
        super("the model '" + modelId + "' " + fault, cause);
        codeAtFault = true;
    }

    FitException(Estimator estimator, String fault, Throwable cause) {
        super("the estimator '" + estimator.id() + "' " + fault, cause);
        codeAtFault = true;
    }

    /** Whether the model or the estimator did wrong, and not the data. The message then names it. */
    public boolean isCodeAtFault() {
        return codeAtFault;
    }
}
