package org.blr.fit.result;

import org.blr.fit.Estimator;

/** A fit gives no numbers, because of the data or of the code of its model or estimator. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String summary;
    private final boolean codeAtFault;

    public FitException(String summary) {
        this(summary, "");
    }

    /** @param particulars the rest of the message, from its punctuation on */
    public FitException(String summary, String particulars) {
        super(summary + particulars);
        this.summary = summary;
        codeAtFault = false;
    }

    public FitException(String modelId, String fault, Throwable cause) {
        super("the model '" + modelId + "' " + fault, cause);
        summary = "the model '" + modelId + "' failed";
        codeAtFault = true;
    }

    public FitException(Estimator estimator, String fault, Throwable cause) {
        super("the estimator '" + estimator.id() + "' " + fault, cause);
        summary = "the estimator '" + estimator.id() + "' failed";
        codeAtFault = true;
    }

    /** The cause in a few words, for a table. */
    public String summary() {
        return summary;
    }

    /** Whether the model or the estimator did wrong, and not the data. The message then names it. */
    public boolean isCodeAtFault() {
        return codeAtFault;
    }
}
