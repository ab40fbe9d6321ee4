package org.blr.io.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a line. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    BLANKS(' ');

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern PADDING = Pattern.compile("^[\\h\\x00]++|(?<![\\h\\x00])[\\h\\x00]++$");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** Throws {@code IllegalArgumentException} at a quote that is not closed. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        if (this == BLANKS) {
            WORD.matcher(line)
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .takeWhile(word -> cells.isEmpty() || !word.startsWith("#"))
                    .forEachOrdered(cells::add);
        } else if (line.indexOf('"') >= 0) {
            splitQuoted(line).forEach(cell -> cells.add(trim(cell)));
        } else {
            int from = 0;
            for (int to = line.indexOf(mark); to >= 0; to = line.indexOf(mark, from)) {
                cells.add(trim(line.substring(from, to)));
                from = to + 1;
            }
            cells.add(trim(line.substring(from)));
        }
        return cells;
    }

    /** The cells of a typed row that are not empty, without the commas that it may have beside its blanks. */
    List<String> words(String line) {
        try {
            return split(this == BLANKS ? line.replace('\u00A0', ' ') : line).stream()
                    .map(cell -> cell.replaceFirst("[,;|]+$", ""))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }

    long occursIn(String line) {
        return line.chars().filter(letter -> letter == mark).count();
    }

    /** No-break spaces pad what comes from web pages, and NULs what comes from fixed-width records. */
    private static String trim(String cell) {
        if (cell.isEmpty() || isVisibleAscii(cell.charAt(0)) && isVisibleAscii(cell.charAt(cell.length() - 1))) {
            return cell;
        }
        return cell.indexOf('\u00A0') < 0 && cell.indexOf(0) < 0
                ? cell.strip()
                : PADDING.matcher(cell).replaceAll("");
    }

    private static boolean isVisibleAscii(char letter) {
        return letter > ' ' && letter <= '~';
    }

    /** A line at a time, so that a stray quote costs one row and not the rest of the file. */
    private List<String> splitQuoted(String line) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(this != TAB)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.getRecords().getFirst().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalArgumentException(
                    "a quote is not closed within the limit of " + QuotedRecords.MOST_LINES + " lines", e);
        }
    }
}
