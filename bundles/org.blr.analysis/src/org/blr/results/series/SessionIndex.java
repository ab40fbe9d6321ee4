package org.blr.results.series;

import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** Finds a session in a series, whose values are in the order of their sessions. */
public final class SessionIndex {
    private SessionIndex() {}

    public static OptionalInt of(int session, int size, IntUnaryOperator sessionAt) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sessionAt.applyAsInt(middle) < session) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < size && sessionAt.applyAsInt(low) == session ? OptionalInt.of(low) : OptionalInt.empty();
    }
}
