package org.blr.sections.blunders;

import static org.blr.sections.common.StatisticsCells.delayPs;
import static org.blr.sections.common.StatisticsCells.observations;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.blr.findings.LocalAxis;
import org.blr.model.rows.StationStatistics;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.Blame;
import org.blr.results.Blunder;
import org.blr.results.Blunders;
import org.blr.results.SessionOffsets;
import org.blr.results.series.Measured;
import org.blr.results.series.PointStatus;

/** Each blunder with its size, and with how its station observed in that session. */
final class BlunderTables {
    private final Blunders blunders;
    private final Map<Integer, SessionOffsets> sessions = new ConcurrentHashMap<>();

    private BlunderTables(Blunders blunders) {
        this.blunders = blunders;
    }

    static Table of(Blunders blunders) {
        return new BlunderTables(blunders).table();
    }

    static Subject subject(Blunders blunders, Blunder blunder) {
        String session = blunders.without().sessionName(blunder.session());
        return blunder.isStation()
                ? new Subject(blunder.name(), null, session)
                : new Subject(null, blunder.cause() == Blame.Cause.LENGTH ? blunder.name() : null, session);
    }

    private Table table() {
        Function<Blunder, Subject> subject = blunder -> subject(blunders, blunder);
        Table.Builder<Blunder> table = Table.of("blunders", "Blunders, largest first", blunders.all())
                .text("session", "Session", subject.andThen(Subject::session))
                .text(
                        null,
                        "Code",
                        blunder -> blunders.without().session(blunder.session()).getCode())
                .text("station", "Station", subject.andThen(Subject::station))
                .help("A station that is off with all its lengths of the session.")
                .text("baseline", "Baseline", subject.andThen(Subject::baseline))
                .help("A length that is off, and that no station explains.")
                .count("lengths", null, Blunder::lengths)
                .number(null, "Size", 1, blunder -> Math.sqrt(blunder.squares()))
                .help("The root sum of squares of its lengths' residuals, each over its usual scatter."
                        + " It is small for a position that is off across its baselines. The rows are in this order.");
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                            "offset_" + axis.letter() + "_mm",
                            axis.title() + " [mm]",
                            0,
                            blunder -> station(blunder)
                                    .map(own -> own.along(axis).value())
                                    .orElse(Double.NaN))
                    .help("From where its own motion and the session's other stations put it.");
        }
        return table.number("residual_mm", "Residual [mm]", 0, this::residualMm)
                .help(
                        "Of the length, or the largest of the lengths that are spoilt, from the motion of its other sessions.")
                .text("observations", "Observations", blunder -> observations(statistics(blunder, false)))
                .help("How many of the station's observations the solution used. Spool files give it.")
                .text("usual_observations", "Usual", blunder -> observations(statistics(blunder, true)))
                .help("The median over its sessions.")
                .number("delay_wrms_ps", "Delay WRMS [ps]", 0, blunder -> delayPs(statistics(blunder, false)))
                .help("Of the residuals of those observations.")
                .number("usual_delay_wrms_ps", "Usual [ps]", 0, blunder -> delayPs(statistics(blunder, true)))
                .help("The median over its sessions.")
                .text("left_out", "Left out", Blunder::leftOut)
                .help("Whether the settings drop it already.")
                .text("cause", "Cause", blunder -> blunder.cause().key())
                .help("A station, one of several explanations, the scale, the session as a whole, or a single length.")
                .text(
                        "candidates",
                        "One of",
                        blunder -> blunder.cause() == Blame.Cause.ONE_OF
                                ? String.join(
                                        " ",
                                        blunders.verdicts()
                                                .blame(blunder.session())
                                                .suspects())
                                : null)
                .help("The stations among those explanations. The lengths of all of them count as blunders.")
                .build(subject);
    }

    private SessionOffsets session(Blunder blunder) {
        return sessions.computeIfAbsent(blunder.session(), this::blunderedPart);
    }

    /** An archive has blunders in thousands of sessions, whose other lengths would fill the memory. */
    private SessionOffsets blunderedPart(int session) {
        SessionOffsets all = blunders.in(session);
        List<Blunder> own = blunders.all().stream()
                .filter(blunder -> blunder.session() == session)
                .toList();
        return new SessionOffsets(
                all.session(),
                all.blame(),
                all.stations(),
                all.lengths().stream()
                        .filter(length -> own.stream().anyMatch(blunder -> spoils(blunder, length)))
                        .toList());
    }

    private static boolean spoils(Blunder blunder, SessionOffsets.OfLength length) {
        return switch (blunder.cause()) {
            case STATION -> length.has(blunder.name());
            case LENGTH -> length.baseline().equals(blunder.name());
            case ONE_OF, SCALE, SESSION -> length.status() == PointStatus.OUTLIER;
        };
    }

    private Optional<SessionOffsets.OfStation> station(Blunder blunder) {
        return session(blunder).of(blunder.name());
    }

    private Optional<StationStatistics> statistics(Blunder blunder, boolean usual) {
        return station(blunder).flatMap(usual ? SessionOffsets.OfStation::usual : SessionOffsets.OfStation::statistics);
    }

    private double residualMm(Blunder blunder) {
        return session(blunder).lengths().stream()
                .filter(length -> spoils(blunder, length))
                .flatMap(length -> length.residualMm().stream())
                .map(Measured::value)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(Double.NaN);
    }
}
