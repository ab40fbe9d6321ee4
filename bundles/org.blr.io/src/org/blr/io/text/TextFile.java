package org.blr.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;
import org.blr.io.InputFile;
import org.blr.io.Lines;

/** An input whose encoding has been detected and undone. */
public final class TextFile implements InputFile {
    private static final int HEAD_BYTES = 1 << 16;

    private final String name;
    private final String head;
    private final InputStream bytes;
    private ByteLines lines;

    public TextFile(String name, InputStream stored) throws IOException {
        this.name = name;
        LookaheadStream content = new LookaheadStream(stored, HEAD_BYTES);
        Optional<Charset> wide = wideEncoding(content.head());
        if (wide.isPresent()) {
            content = new LookaheadStream(asUtf8(content, wide.get()), HEAD_BYTES);
        }
        int mark = content.head().startsWith("\u00EF\u00BB\u00BF") ? 3 : 0;
        content.skipNBytes(mark);
        head = content.head().substring(mark);
        bytes = content;
    }

    private static InputStream asUtf8(InputStream in, Charset encoding) throws IOException {
        return ReaderInputStream.builder()
                .setReader(new InputStreamReader(in, encoding))
                .setCharset(StandardCharsets.UTF_8)
                .get();
    }

    private static Optional<Charset> wideEncoding(String head) {
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows by a NUL in every second byte.
        int pairs = Math.min(32, head.length() / 2);
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || 4 * Math.max(zeros[0], zeros[1]) <= 3 * pairs) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String head() {
        return head;
    }

    @Override
    public Lines lines() {
        if (lines == null) {
            lines = new ByteLines(bytes);
        }
        return lines;
    }

    /** The first line read so far whose encoding had to be guessed, or zero. */
    public int firstLegacyLine() {
        return lines == null ? 0 : lines.firstLegacyLine();
    }

    @Override
    public InputStream bytes() {
        return bytes;
    }

    /** The number of the last line, if it has been read and has no end. Else zero. */
    public int unendedLine() {
        return lines == null ? 0 : lines.unendedLine();
    }
}
