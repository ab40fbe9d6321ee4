package org.blr.ui.dialogs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.io.unpack.Decompression;

/**
 * Some lines of an input file, which may be compressed or lie in an archive.
 *
 * @param firstLine the number of the first, counted from 1
 */
public record SourceExcerpt(int firstLine, List<String> lines) {
    private static final int AROUND = 200;
    private static final int LONGEST_LINE = 400;

    /** @param file as a problem names it */
    public static SourceExcerpt read(String file, int line) {
        int first = Math.max(1, line - AROUND);
        List<String> lines = new ArrayList<>();
        try {
            Decompression.read(
                    file,
                    in -> collect(new InputStreamReader(in, StandardCharsets.UTF_8), first, line + AROUND, lines));
        } catch (IOException | InvalidPathException e) {
            throw new UnusableInputException(file + ": " + Failures.describe(e), e);
        }
        if (line >= first + lines.size()) {
            throw new UnusableInputException(file + " has no line " + line + ", so it has changed since it was read");
        }
        return new SourceExcerpt(first, List.copyOf(lines));
    }

    /** The file may be no text at all, so no line is ever held whole. */
    private static void collect(Reader source, int first, int last, List<String> lines) throws IOException {
        BufferedReader in = new BufferedReader(source);
        StringBuilder text = new StringBuilder();
        int number = 1;
        int previous = 0;
        for (int next = in.read(); next >= 0 && number <= last; previous = next, next = in.read()) {
            boolean ends = next == '\r' || next == '\n' && previous != '\r';
            if (ends) {
                if (number++ >= first) {
                    lines.add(text.toString());
                }
                text.setLength(0);
            } else if (next != '\n' && text.length() < LONGEST_LINE) {
                text.append(Character.isISOControl(next) && next != '\t' ? '·' : (char) next);
            }
        }
        if (!text.isEmpty() && number >= first) {
            lines.add(text.toString());
        }
    }
}
