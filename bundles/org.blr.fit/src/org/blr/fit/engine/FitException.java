package org.blr.fit.engine;

/** A fit gives no numbers, because of the data or of the model's own code. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean modelAtFault;

    FitException(String message) {
        super(message);
        modelAtFault = false;
    }

    FitException(String modelId, String fault, Throwable cause) {
        super("the model '" + modelId + "' " + fault, cause);
        modelAtFault = true;
    }

    public boolean isModelAtFault() {
        return modelAtFault;
    }
}
