package org.blr.io.text;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Reads Fortran's numbers straight from bytes. */
public final class NumberScanner {
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, 308)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();
    private static final long FULL_MANTISSA = 100_000_000_000_000_000L;

    private byte[] bytes;
    private int at;
    private int end;

    public static NumberScanner of(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return new NumberScanner().over(bytes, 0, bytes.length);
    }

    /** NaN unless the text is one number and nothing else. */
    public static double parse(String text) {
        NumberScanner scanner = of(text);
        double value = scanner.nextNumber();
        return scanner.hasMore() ? Double.NaN : value;
    }

    NumberScanner over(byte[] line, int from, int to) {
        bytes = line;
        at = from;
        end = to;
        return this;
    }

    public boolean hasMore() {
        int next = at;
        while (next < end && (bytes[next] == ' ' || bytes[next] == '\t')) {
            next++;
        }
        at = next;
        return next < end;
    }

    /** A whole number of at most nine digits, or -1. */
    public int nextIndex() {
        hasMore();
        int from = at;
        long value = appendDigits(0);
        return at > from && at - from <= 9 && endsHere() ? (int) value : -1;
    }

    /** Stops at the first digit that there is no room for. */
    private long appendDigits(long earlier) {
        byte[] line = bytes;
        int last = end;
        int next = at;
        long value = earlier;
        for (; next < last && value < FULL_MANTISSA; next++) {
            int digit = line[next] - '0';
            if (digit < 0 || digit > 9) {
                break;
            }
            value = 10 * value + digit;
        }
        at = next;
        return value;
    }

    /** Returns how many there were. */
    private int skipDigits() {
        int from = at;
        while (isDigit(at)) {
            at++;
        }
        return at - from;
    }

    /** Skips blanks, and tells whether this ASCII text comes next. */
    public boolean sees(String text) {
        hasMore();
        for (int k = 0; k < text.length(); k++) {
            if (at + k >= end || bytes[at + k] != text.charAt(k)) {
                return false;
            }
        }
        return true;
    }

    /** The byte so far past the next, or a blank past the end. */
    public int ahead(int count) {
        return at + count < end ? bytes[at + count] : ' ';
    }

    /** A finite number, or NaN. Its exponent may be marked by E, D or, with three digits, by its sign alone. */
    public double nextNumber() {
        hasMore();
        boolean negative = skipSign();
        int from = at;
        long mantissa = appendDigits(0);
        int exponent = mantissa < FULL_MANTISSA ? 0 : skipDigits();
        if (at < end && bytes[at] == '.') {
            from++;
            int decimals = ++at;
            mantissa = appendDigits(mantissa);
            exponent -= at - decimals;
            if (mantissa >= FULL_MANTISSA) {
                skipDigits();
            }
        }
        if (at == from) {
            return Double.NaN;
        }
        boolean marked = at < end && ((bytes[at] | 0x20) == 'e' || (bytes[at] | 0x20) == 'd');
        if (marked || hasBareExponent()) {
            at += marked ? 1 : 0;
            boolean down = skipSign();
            int power = nextIndex();
            if (power < 0) {
                return Double.NaN;
            }
            exponent += down ? -power : power;
        }
        double value = scaled(mantissa, exponent);
        return endsHere() && Double.isFinite(value) ? (negative ? -value : value) : Double.NaN;
    }

    private static double scaled(long mantissa, int exponent) {
        if (Math.abs(exponent) >= POWERS_OF_TEN.length) {
            return exponent < 0 || mantissa == 0 ? 0 : Double.NaN;
        }
        return exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
    }

    private boolean hasBareExponent() {
        return at + 3 < end
                && (bytes[at] == '-' || bytes[at] == '+')
                && isDigit(at + 1)
                && isDigit(at + 2)
                && isDigit(at + 3)
                && (at + 4 == end || bytes[at + 4] == ' ');
    }

    private boolean skipSign() {
        boolean negative = at < end && bytes[at] == '-';
        if (negative || at < end && bytes[at] == '+') {
            at++;
        }
        return negative;
    }

    /** A minus sign may touch the field before it. */
    private boolean endsHere() {
        return at == end || bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == '-';
    }

    private boolean isDigit(int index) {
        return index < end && bytes[index] >= '0' && bytes[index] <= '9';
    }
}
