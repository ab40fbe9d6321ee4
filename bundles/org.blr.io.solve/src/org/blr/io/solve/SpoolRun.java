package org.blr.io.solve;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.blr.base.ProblemCode;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.Antenna;
import org.blr.io.ImportSink;
import org.blr.io.Lines;
import org.blr.io.SessionSink;
import org.blr.io.solve.BaselineTable.Row;

/** One part of a spool file: a session, or the global parameters of a solution. */
final class SpoolRun {
    private static final String TABLE = "Baseline information for run";
    private static final String TABLE_EPOCH = "Monument to";
    private static final Pattern SECTION =
            Pattern.compile("(?:Parameter adjustments|Baseline information) for run" + RunHeader.NUMBER);

    private final ImportSink sink;
    private final RunHeader header = new RunHeader();
    private final BaselineTable table;
    private final StationPositions positions;
    private final StatisticsTable statistics = new StatisticsTable();
    private String runOfSections = "";
    private String tableEpoch = "";
    private int tableLine;

    /** Zero unless the line that was read last is a whole row of the table. */
    private int lastRowLine;

    SpoolRun(ImportSink sink) {
        this.sink = sink;
        table = new BaselineTable(sink);
        positions = new StationPositions(sink);
    }

    /** Each page may repeat a heading. So one ends the part only if it differs, or if it belongs before the table. */
    boolean isEndedBy(String text) {
        boolean complete = table.hasRows() || !header.isOfSession() && !runOfSections.isEmpty();
        Optional<String> database = RunHeader.databaseIn(text);
        if (database.isPresent()) {
            return complete || header.database().isPresent() && !database.equals(header.database());
        }
        if (RunHeader.isRunHeading(text)) {
            return complete || header.isOfAnotherRun(text);
        }
        if (text.startsWith(TABLE_EPOCH)) {
            return table.hasRows() && !text.equals(tableEpoch);
        }
        Optional<String> run = runOfSection(text);
        if (run.isPresent()) {
            return !runOfSections.isEmpty() && !runOfSections.equals(run.get())
                    || table.hasRows() && !text.contains(TABLE);
        }
        return text.startsWith("Run started at") && header.isOfSession();
    }

    private static Optional<String> runOfSection(String text) {
        return sectionStartsWith(text, "Parameter") || sectionStartsWith(text, "Baseline")
                ? SECTION.matcher(text).results().findFirst().map(run -> run.group(1) + run.group(2))
                : Optional.empty();
    }

    /** A 1 may come first, which told the printer to start a page. */
    private static boolean sectionStartsWith(String text, String words) {
        int at = text.charAt(0) == '1' ? 1 : 0;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return text.startsWith(words, at);
    }

    /** The part that starts at the line that ended this one. A table may show only by its epoch that it is another. */
    SpoolRun next(String text, Lines lines) {
        SpoolRun next = new SpoolRun(sink);
        if (text.startsWith(TABLE_EPOCH) && table.isEntered()) {
            next.enterTable(lines);
        }
        return next;
    }

    void read(String text, Lines lines) {
        runOfSection(text).ifPresent(run -> runOfSections = run);
        if (sectionStartsWith(text, TABLE)) {
            enterTable(lines);
        } else if (text.startsWith(TABLE_EPOCH)) {
            tableEpoch = text;
        } else {
            int rows = table.rows().size();
            table.read(text, lines);
            lastRowLine = table.rows().size() > rows && lines.isComplete() ? lines.number() : 0;
            positions.read(text, lines.number());
            if (!table.hasRows()) {
                header.read(text, lines.number());
                statistics.read(text);
            }
        }
    }

    private void enterTable(Lines lines) {
        table.enter();
        tableLine = tableLine == 0 ? lines.number() : tableLine;
    }

    /** In nuSolve's listing a note follows the table, so a cut shows even at the end of a row. */
    void finishFile() {
        if (lastRowLine > 0 && header.isByNuSolve()) {
            sink.warn(ProblemCode.CUT_OFF, lastRowLine, BaselineTable.CUT_OFF);
        }
        finish();
    }

    void finish() {
        if (!header.isOfSession()) {
            if (table.hasRows()) {
                sink.note(
                        tableLine,
                        "a baseline table belongs to no session, as that of a global solution does, and is skipped");
            }
        } else if (table.hasRows()) {
            deliver();
        } else {
            deliverPositions();
        }
    }

    /** GASV writes neither the table nor the session's start. In Solve's listing, a missing table may mean a cut. */
    private void deliverPositions() {
        int line = Math.max(1, header.line());
        String missing = "there is no 'Baseline information' table";
        String name = header.database()
                .map(database -> ": " + Names.session(database))
                .orElse("");
        double epochMjd =
                header.hasStart() ? header.epochMjd() : positions.meanEpochMjd().orElse(header.epochMjd());
        if (!positions.giveLengths() || Double.isNaN(epochMjd)) {
            sink.warn(ProblemCode.MAYBE_CUT_OFF, line, missing + name);
            return;
        }
        BiConsumer<Integer, String> say =
                header.hasStart() ? (at, words) -> sink.warn(ProblemCode.MAYBE_CUT_OFF, at, words) : sink::note;
        say.accept(
                line, missing + ", so the lengths come from the positions, and a station held fixed has none" + name);
        positions.deliverAlone(openSession(epochMjd, "positions"));
    }

    private void deliver() {
        List<Row> usable = new ArrayList<>();
        boolean dated = !Double.isNaN(header.epochMjd());
        for (Row row : table.rows()) {
            row.fault()
                    .or(() -> dated ? Optional.empty() : Optional.of("the session has no epoch"))
                    .ifPresentOrElse(fault -> sink.reject(row.line(), fault), () -> usable.add(row));
        }
        if (!usable.isEmpty()) {
            if (!header.hasStart()) {
                sink.note(
                        header.line(), "there is no 'Session started on', so the epoch comes from the database's name");
            }
            SessionSink session = openSession(header.epochMjd(), "baseline table");
            usable.forEach(row -> session.length(
                    row.line(), row.first().station(), row.second().station(), row.lengthMm(), row.sigmaMm()));
            Set<Monument> ends = new LinkedHashSet<>();
            usable.forEach(row -> Collections.addAll(ends, row.first(), row.second()));
            ends.forEach(end -> session.identify(end.station(), new Antenna(end.mark(), null, null)));
            positions.deliver(session, table.rows());
        }
    }

    private SessionSink openSession(double epochMjd, String method) {
        Optional<Instant> solvedAt = Optional.empty();
        try {
            solvedAt = header.solvedAt();
        } catch (DateTimeException e) {
            sink.note(header.line(), "the time of the run is not a date");
        }
        SessionSink session = sink.session(
                header.database()
                        .map(name -> Names.databaseIn(name).orElse(name))
                        .orElse(null),
                Epochs.instant(epochMjd),
                solvedAt.orElse(null));
        session.method(method);
        header.centre().ifPresent(session::centre);
        statistics.deliver(session);
        return session;
    }
}
