package org.blr.io.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.blr.io.Lines;

/**
 * Lines, of which those that share a quoted cell are joined by blanks. A quote that is not properly closed soon joins
 * nothing, so that a stray one costs its row and not the rest of the file.
 */
final class QuotedRecords implements Lines {
    static final int MOST_LINES = 100;

    /** How far a closing quote is looked for, so that a cell over the limit can be told from a stray quote. */
    private static final int SEARCHED_LINES = 1000;

    private static final String SEPARATORS = ",;\t|";

    private record Line(String text, int number, boolean complete) {}

    /** Where a line leaves the record. */
    private enum Ending {
        OUTSIDE_QUOTES,
        INSIDE_QUOTES,
        BROKEN
    }

    private final Lines lines;
    private final Faults faults;
    private final List<Line> ahead = new ArrayList<>();
    private Line current;

    QuotedRecords(Lines lines, Faults faults) {
        this.lines = lines;
        this.faults = faults;
    }

    @Override
    public boolean next() throws IOException {
        if (!hasAhead(1)) {
            return false;
        }
        current = ahead.removeFirst();
        if (current.text().indexOf('"') >= 0
                && !Table.isFiller(current.text())
                && ending(current.text(), false) == Ending.INSIDE_QUOTES) {
            joinUpToClosingQuote();
        }
        return true;
    }

    private boolean hasAhead(int count) throws IOException {
        while (ahead.size() < count && lines.next()) {
            ahead.add(new Line(lines.text(), lines.number(), lines.isComplete()));
        }
        return ahead.size() >= count;
    }

    private void joinUpToClosingQuote() throws IOException {
        Ending ending = Ending.INSIDE_QUOTES;
        int count = 0;
        while (ending == Ending.INSIDE_QUOTES && count < SEARCHED_LINES && hasAhead(count + 1)) {
            ending = ending(ahead.get(count++).text(), true);
        }
        if (ending == Ending.OUTSIDE_QUOTES && count >= MOST_LINES) {
            faults.reject()
                    .accept(
                            current.number(),
                            "a quoted cell has more than the limit of " + MOST_LINES + " lines: it ends in line "
                                    + ahead.get(count - 1).number());
            ahead.subList(0, count).clear();
            current = new Line("", current.number(), true);
        } else if (ending == Ending.OUTSIDE_QUOTES) {
            List<Line> rest = ahead.subList(0, count);
            String text = rest.stream().map(Line::text).collect(Collectors.joining(" ", current.text() + " ", ""));
            current = new Line(text, current.number(), rest.getLast().complete());
            rest.clear();
        }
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

    @Override
    public String text() {
        return current.text();
    }

    /** That of the record's first line. */
    @Override
    public int number() {
        return current.number();
    }

    @Override
    public boolean isComplete() {
        return current.complete();
    }
}
