package org.blr.base;

import java.util.List;
import org.blr.base.support.Names;

/** Work cannot go on with this input. The message is for the user, and needs no stack trace. */
public final class UnusableInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public UnusableInputException(String message) {
        this(message, List.of());
    }

    public UnusableInputException(String message, List<Problem> problems) {
        super(Names.printable(message));
        this.problems = List.copyOf(problems);
    }

    public UnusableInputException(String message, Throwable cause) {
        this(message);
        initCause(cause);
    }

    /** The warnings that led here. */
    public List<Problem> problems() {
        return problems;
    }
}
