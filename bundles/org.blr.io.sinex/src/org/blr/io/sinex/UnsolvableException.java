package org.blr.io.sinex;

import org.blr.io.text.Limits;

/** A matrix gives no positions. The message says why. */
final class UnsolvableException extends Exception {
    private static final long serialVersionUID = 1L;

    UnsolvableException(String message) {
        super(message);
    }

    /** A matrix that is to be inverted must fit its list of parameters, and the limit. */
    static void checkSize(MatrixBlock matrix, int parameters) throws UnsolvableException {
        if (parameters > Limits.SOLVED_PARAMETERS) {
            throw new UnsolvableException(
                    "it has " + parameters + " parameters, more than the limit of " + Limits.SOLVED_PARAMETERS);
        }
        if (matrix.highestIndex() > parameters) {
            throw new UnsolvableException("it has the index " + matrix.highestIndex() + ", but only " + parameters
                    + " parameters are listed");
        }
    }
}
