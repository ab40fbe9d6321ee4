package org.blr.io.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.io.SessionSink;
import org.blr.io.text.NumberScanner;

/** The "Station Statistics" of a run: each station's used and recoverable observations, and its delay WRMS. */
final class StatisticsTable {
    /** A name of up to eight columns, the used and the recoverable observations, and the WRMS in ps. */
    private static final Pattern ROW =
            Pattern.compile("(\\S.{0,7}?) +(\\d{1,9})/ *(\\d{1,9}) +(\\d+(?:\\.\\d*)?)(?= |$)");

    private final List<Matcher> rows = new ArrayList<>();
    private boolean inside;

    void read(String text) {
        if (text.endsWith("Statistics") || text.startsWith("***")) {
            inside = text.endsWith("Station Statistics");
        } else if (inside) {
            Matcher row = ROW.matcher(text);
            if (row.lookingAt()) {
                rows.add(row);
            }
        }
    }

    void deliver(SessionSink session) {
        rows.forEach(row -> session.statistics(
                row.group(1),
                Integer.parseInt(row.group(2)),
                NumberScanner.parse(row.group(4)),
                Integer.parseInt(row.group(3))));
    }
}
