package org.blr.io.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.blr.io.Lines;
import org.blr.io.cells.Table.Line;

/**
 * Lines, of which those that share a quoted cell are joined by blanks. A quote that is not properly closed soon joins
 * nothing, so that a stray one costs its row and not the rest of the file.
 */
final class QuotedRecords {
    static final int MOST_LINES = 100;

    /** How far a closing quote is looked for, so that a cell over the limit can be told from a stray quote. */
    private static final int SEARCHED_LINES = 1000;

    private static final String SEPARATORS = ",;\t|";

    /** Where a line leaves the record. */
    private enum Ending {
        OUTSIDE_QUOTES,
        INSIDE_QUOTES,
        BROKEN
    }

    private final Lines lines;
    private final BiConsumer<Integer, String> reject;
    private final List<Line> ahead = new ArrayList<>();

    QuotedRecords(Lines lines, BiConsumer<Integer, String> reject) {
        this.lines = lines;
        this.reject = reject;
    }

    /** Empty at the end. A record has the number of its first line. */
    Optional<Line> next() throws IOException {
        if (!hasAhead(1)) {
            return Optional.empty();
        }
        Line first = ahead.removeFirst();
        boolean open = first.text().indexOf('"') >= 0
                && !Table.isFiller(first.text())
                && ending(first.text(), false) == Ending.INSIDE_QUOTES;
        return Optional.of(open ? joinedUpToClosingQuote(first) : first);
    }

    private boolean hasAhead(int count) throws IOException {
        while (ahead.size() < count && lines.next()) {
            ahead.add(new Line(
                    lines.text(),
                    lines.number(),
                    lines.isComplete() || lines.text().endsWith("\"")));
        }
        return ahead.size() >= count;
    }

    private Line joinedUpToClosingQuote(Line first) throws IOException {
        Ending ending = Ending.INSIDE_QUOTES;
        int count = 0;
        while (ending == Ending.INSIDE_QUOTES && count < SEARCHED_LINES && hasAhead(count + 1)) {
            ending = ending(ahead.get(count++).text(), true);
        }
        if (ending != Ending.OUTSIDE_QUOTES) {
            return first;
        }
        List<Line> rest = ahead.subList(0, count);
        Line last = rest.getLast();
        String text = rest.stream().map(Line::text).collect(Collectors.joining(" ", first.text() + " ", ""));
        rest.clear();
        if (count >= MOST_LINES) {
            reject.accept(
                    first.number(),
                    "a quoted cell has more than the limit of " + MOST_LINES + " lines: it ends in line "
                            + last.number());
        }
        return new Line(count < MOST_LINES ? text : "", first.number(), last.complete());
    }

    private static Ending ending(String text, boolean startsInside) {
        boolean inside = startsInside;
        boolean atCellStart = !inside;
        int at = 0;
        while (at < text.length()) {
            char letter = text.charAt(at++);
            if (!inside) {
                inside = atCellStart && letter == '"';
                atCellStart = SEPARATORS.indexOf(letter) >= 0 || atCellStart && letter == ' ';
            } else if (letter == '"' && text.startsWith("\"", at)) {
                at++;
            } else if (letter == '"') {
                if (at < text.length() && SEPARATORS.indexOf(text.charAt(at)) < 0) {
                    return Ending.BROKEN;
                }
                inside = false;
            }
        }
        return inside ? Ending.INSIDE_QUOTES : Ending.OUTSIDE_QUOTES;
    }
}
