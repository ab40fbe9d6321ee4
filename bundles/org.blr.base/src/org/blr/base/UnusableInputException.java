package org.blr.base;

import java.util.List;
import org.blr.base.support.Names;

/**
 * Work cannot go on with this input. The message is for the user, and needs no stack trace.
 *
 * @since 1.1
 */
public final class UnusableInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /**
     * Says what is wrong.
     *
     * @param message for the user
     */
    public UnusableInputException(String message) {
        this(message, List.of());
    }

    /**
     * Says what is wrong, and what was noticed on the way.
     *
     * @param message for the user
     * @param problems the warnings that led here
     */
    public UnusableInputException(String message, List<Problem> problems) {
        super(Names.printable(message));
        this.problems = List.copyOf(problems);
    }

    /**
     * Says what is wrong, in the place of another exception.
     *
     * @param message for the user
     * @param cause for whoever debugs it
     */
    public UnusableInputException(String message, Throwable cause) {
        this(message);
        initCause(cause);
    }

    /** {@return the warnings that led here, if any} */
    public List<Problem> problems() {
        return problems;
    }
}
