package org.blr.cli;

import java.util.Collection;
import java.util.function.Supplier;
import org.blr.base.support.Names;

/** The arguments parse, but do not make sense together or name something that is not there. */
final class WrongCallException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongCallException(String message) {
        super(message);
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new WrongCallException(message);
        }
    }

    /** The study's operations refuse with an {@link IllegalArgumentException}. */
    static <T> T unlessRefused(Supplier<T> operation) {
        try {
            return operation.get();
        } catch (IllegalArgumentException e) {
            throw new WrongCallException(e.getMessage());
        }
    }

    /** The name as it is known, whatever its case. */
    static String known(String kind, String name, Collection<String> names) {
        return names.contains(name)
                ? name
                : names.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new WrongCallException(Names.unknown(kind, name, names)));
    }
}
