package org.blr.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.blr.base.support.Names;
import org.blr.io.InputFile;
import org.blr.io.Lines;

/** Lines as slices of one buffer, so that a reader makes strings only of the few that it needs. */
public final class ByteLines implements Lines {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int INDEX_END = 5;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private final InputStream in;
    private final NumberScanner numbers = new NumberScanner();
    private byte[] buffer = new byte[1 << 16];
    private int filled;
    private int start;
    private int end;
    private int following;
    private int number;
    private int firstLegacyLine;
    private int unendedLine;
    private boolean complete;
    private boolean afterCarriageReturn;

    public ByteLines(InputStream in) {
        this.in = in;
    }

    /** The file's lines, for a reader that needs their bytes. */
    public static ByteLines of(InputFile file) {
        return file.lines() instanceof ByteLines own ? own : new ByteLines(file.bytes());
    }

    @Override
    public boolean next() throws IOException {
        if (afterCarriageReturn && (following < filled || refill()) && buffer[following] == '\n') {
            following++;
        }
        int stop = lineEnd(following);
        while (stop == filled) {
            int searched = stop - following;
            if (!refill()) {
                stop = filled;
                break;
            }
            stop = lineEnd(following + searched);
        }
        complete = stop < filled;
        afterCarriageReturn = complete && buffer[stop] == '\r';
        start = following;
        end = stop;
        following = complete ? stop + 1 : stop;
        // Blanks, NULs and the end-of-file mark of DOS all pad a line.
        while (end > start && (buffer[end - 1] & 0xFF) <= ' ' && buffer[end - 1] != '\t') {
            end--;
        }
        if (!complete && end == start) {
            return false;
        }
        number++;
        unendedLine = complete ? 0 : number;
        return true;
    }

    /** The number of the last line, if it has been read and has no end. Else zero. */
    int unendedLine() {
        return unendedLine;
    }

    /**
     * Passes over the next lines that start with the same word as this one, as the lines of a matrix's row do. It may
     * stop early, and does nothing if the word does not end within eight columns.
     */
    public void skipSameFirstWord() {
        int blank = Math.max(0, indent());
        while (at(blank) != ' ') {
            blank++;
        }
        if (blank >= Long.BYTES || start + Long.BYTES > end) {
            return;
        }
        long mask = -1L >>> Byte.SIZE * (Long.BYTES - 1 - blank);
        long word = (long) WORDS.get(buffer, start) & mask;
        while (following + Long.BYTES < filled) {
            int from = afterCarriageReturn && buffer[following] == '\n' ? following + 1 : following;
            int stop = ((long) WORDS.get(buffer, from) & mask) == word ? lineEnd(from + blank) : filled;
            if (stop == filled) {
                return;
            }
            afterCarriageReturn = buffer[stop] == '\r';
            following = stop + 1;
            number++;
        }
    }

    /**
     * Passes over the next lines as far as they have a digit where SINEX ends a row's index, which no keyword has. It
     * may stop early. Nearly all such lines are of one width, so one byte shows where each ends.
     */
    public void skipNumbers() {
        byte[] bytes = buffer;
        int at = afterCarriageReturn && following < filled && bytes[following] == '\n' ? following + 1 : following;
        int width = INDEX_END + 1;
        int skipped = 0;
        while (at + width <= filled && bytes[at + INDEX_END] >= '0' && bytes[at + INDEX_END] <= '9') {
            if (bytes[at + width - 1] == '\n') {
                at += width;
            } else {
                int stop = lineEnd(at);
                stop += stop + 1 < filled && bytes[stop] == '\r' ? 1 : 0;
                if (stop == filled || bytes[stop] != '\n' || stop < at + INDEX_END) {
                    break;
                }
                width = Math.max(width, stop + 1 - at);
                at = stop + 1;
            }
            skipped++;
        }
        if (skipped > 0) {
            following = at;
            afterCarriageReturn = false;
            number += skipped;
        }
    }

    /** Looks at eight bytes at a time for one below 14, which takes in both line ends. */
    private int lineEnd(int from) {
        byte[] bytes = buffer;
        int at = from;
        while (at + Long.BYTES <= filled) {
            long word = (long) WORDS.get(bytes, at);
            long low = (word - 14 * ONES) & ~word & HIGH_BITS;
            if (low == 0) {
                at += Long.BYTES;
                continue;
            }
            at += Long.numberOfTrailingZeros(low) >>> 3;
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                return at;
            }
            at++;
        }
        while (at < filled && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    private boolean refill() throws IOException {
        filled -= following;
        System.arraycopy(buffer, following, buffer, 0, filled);
        following = 0;
        if (filled == buffer.length) {
            if (filled >= Limits.LINE_BYTES) {
                throw new IOException(
                        "line " + (number + 1) + " is longer than the limit of " + Limits.LINE_BYTES + " bytes");
            }
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, count);
        return count >= 0;
    }

    @Override
    public String text() {
        String text = new String(buffer, start, end - start, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            firstLegacyLine = firstLegacyLine == 0 ? number : firstLegacyLine;
            return new String(buffer, start, end - start, LEGACY);
        }
        // Joining files leaves their byte-order marks in the middle, and pasting brings other invisible letters.
        return text.length() == end - start ? text : Names.visible(text);
    }

    /** The first line whose text was not UTF-8, and so was taken as Windows-1252; zero if there was none. */
    int firstLegacyLine() {
        return firstLegacyLine;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    /** The byte in this column, counted from zero, or a blank past the end. */
    public int at(int column) {
        return start + column < end ? buffer[start + column] : ' ';
    }

    /** The first column that is not blank, or -1. */
    public int indent() {
        for (int at = start; at < end; at++) {
            if ((buffer[at] & 0xFF) > ' ') {
                return at - start;
            }
        }
        return -1;
    }

    /** A scanner at the start of the line. It is reused for the next. */
    public NumberScanner numbers() {
        return numbers.over(buffer, start, end);
    }
}
