package org.blr.sections.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blr.findings.LocalAxis;
import org.blr.model.EventLog;
import org.blr.model.StationEvents;
import org.blr.model.study.Event;
import org.blr.model.study.EventKind;
import org.blr.model.study.EventState;
import org.blr.model.study.Session;
import org.blr.results.Blame;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.StationFault;
import org.blr.results.SuggestedBreak;
import org.blr.results.VerdictLimits;
import org.blr.results.series.Measured;

/**
 * Keeps a study's log of lasting faults in step with the watch, so that each is told once. Where the watch is blind, as
 * on lengths or in a short history, a suggested break stands in for it.
 */
final class FaultEvents {
    /** An alarm near the limit can come and go, so its event ends only after this long without it. */
    private static final double FORGOTTEN_DAYS = 180;

    /** @param explains whether a session's record shows no more than this fault */
    private record Found(
            List<String> stations,
            EventKind kind,
            double onsetMjd,
            Session alarm,
            boolean lasts,
            boolean isNews,
            String summary,
            Predicate<SessionOffsets> explains) {
        boolean wasToldAs(Event event) {
            return isFault(event)
                    && stations.contains(event.getStation())
                    && event.getEpochMjd()
                            >= onsetMjd - (event.getState() == EventState.ENDED ? 0 : EventLog.ONSET_DAYS);
        }
    }

    private final SessionChecks checks;
    private final EventLog log;
    private final List<Found> found;

    FaultEvents(SessionChecks checks, EventLog log) {
        this.checks = checks;
        this.log = log;
        found = Stream.concat(
                        checks.faults().stream().map(this::found),
                        checks.steps().stream().map(this::found))
                .toList();
    }

    private Found found(StationFault fault) {
        boolean moved = fault.kind() == StationFault.Kind.MOVED;
        return new Found(
                List.of(fault.station()),
                moved ? EventKind.MOVED : EventKind.NOISY,
                Math.floor(fault.onset().getEpochMjd()),
                fault.alarm(),
                fault.lasts(),
                checks.isRecent(fault),
                BlameSentences.of(fault),
                session -> moved && isOffBy(session, fault.station(), fault.axis(), fault.size()));
    }

    private Found found(SuggestedBreak step) {
        return new Found(
                Stream.of(step.station(), step.otherStation())
                        .filter(Objects::nonNull)
                        .toList(),
                EventKind.MOVED,
                step.epochMjd(),
                latest(step.station()).orElseThrow(),
                true,
                checks.isRecent(step),
                BlameSentences.of(step),
                session -> step.inPositions()
                        .map(own -> isOffBy(
                                session,
                                step.station(),
                                own.direction(),
                                own.step().sizeMm().value()))
                        .orElseGet(() -> session.lengths().stream()
                                .filter(length -> length.baseline().equals(step.baseline()))
                                .flatMap(length -> length.residualMm().stream())
                                .anyMatch(mm -> isAbout(mm, step.stepMm()))));
    }

    private static boolean isOffBy(SessionOffsets session, String station, LocalAxis axis, double mm) {
        return session.of(station)
                .filter(own -> isAbout(own.along(axis), mm))
                .filter(own -> Stream.of(LocalAxis.values())
                        .allMatch(other -> Math.abs(own.along(other).value()) < 2 * Math.abs(mm)))
                .isPresent();
    }

    /** The fit takes up a part of a step, so less than the step will do. */
    private static boolean isAbout(Measured offsetMm, double mm) {
        return offsetMm.value() / mm > 0
                && Math.abs(offsetMm.value()) < Math.abs(mm) + VerdictLimits.BLUNDER_ERRORS * offsetMm.sigma();
    }

    private static boolean isFault(Event event) {
        return (event.getKind() == EventKind.MOVED || event.getKind() == EventKind.NOISY)
                && event.getEpochMjd() != null
                && event.getOnsetMjd() != null;
    }

    /** Of the new sessions that have the station. */
    private Optional<Session> latest(String station) {
        return checks.sessions().reversed().stream()
                .filter(session -> session.of(station).isPresent())
                .map(SessionOffsets::session)
                .findFirst();
    }

    /** Ends the events of the stations that are back, or that have had a break declared. */
    void endWhatIsOver() {
        StationEvents declared =
                new StationEvents(checks.table().solution(), checks.table().decisions());
        log.end(event -> isFault(event)
                && !isStillFound(event)
                && (isBack(event)
                        || DoubleStream.of(declared.breaksMjd(event.getStation()))
                                .anyMatch(mjd -> mjd > event.getOnsetMjd() - EventLog.ONSET_DAYS)));
    }

    private boolean isStillFound(Event event) {
        return found.stream().anyMatch(fault -> fault.lasts && fault.wasToldAs(event));
    }

    private boolean isBack(Event event) {
        boolean ended = found.stream()
                .anyMatch(fault -> fault.wasToldAs(event) && fault.alarm.getEpochMjd() > event.getOnsetMjd());
        return latest(event.getStation())
                .filter(now -> ended || now.getEpochMjd() > event.getEpochMjd() + FORGOTTEN_DAYS)
                .isPresent();
    }

    /** Whether the session shows nothing but a fault that has been told, and has not ended. */
    boolean explain(SessionOffsets session) {
        Blame blame = session.blame();
        return found.stream()
                .filter(fault -> fault.lasts && session.session().getEpochMjd() >= fault.onsetMjd)
                .filter(fault -> blame.named().isEmpty()
                        ? blame.suspects().contains(fault.stations.getFirst())
                        : blame.candidates().isEmpty() && fault.stations.containsAll(blame.named()))
                .anyMatch(fault -> fault.explains.test(session)
                        && log.study().getEvents().stream()
                                .anyMatch(event -> event.getState() != EventState.ENDED && fault.wasToldAs(event)));
    }

    /** Adds an event for each fault that is news, and returns them. A station's new fault ends its older one. */
    List<Event> tell() {
        List<Event> added = new ArrayList<>();
        for (Found fault : found) {
            if (fault.isNews && log.study().getEvents().stream().noneMatch(fault::wasToldAs)) {
                String station = fault.stations.getFirst();
                log.end(event -> isFault(event) && station.equals(event.getStation()));
                Event event = SessionEvents.event(fault.kind, fault.summary, fault.alarm, station);
                event.setOnsetMjd(fault.onsetMjd);
                event.setState(fault.lasts ? EventState.OPEN : EventState.ENDED);
                added.add(log.add(event));
            }
        }
        return added;
    }
}
