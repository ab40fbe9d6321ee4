package org.blr.sections.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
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
import org.blr.results.Verdicts;
import org.blr.results.series.Measured;

/**
 * Keeps a study's log of lasting faults in step with the watch, so that each is told once. Where the watch is blind, as
 * on lengths or in a short history, a suggested break stands in for it.
 */
final class FaultEvents {
    /** An alarm near the limit can come and go, so its event ends only after this long without it. */
    private static final double FORGOTTEN_DAYS = 180;

    private static final int NEAREST_SESSIONS = 9;

    /**
     * @param stations those that it may be of; none for the scale
     * @param sureMjd the latest that its onset can be
     * @param endMjd infinite while it lasts
     * @param explains whether a session's record shows no more than this fault
     */
    private record Found(
            List<String> stations,
            EventKind kind,
            double onsetMjd,
            double sureMjd,
            double endMjd,
            Session alarm,
            boolean isNews,
            String summary,
            Predicate<SessionOffsets> explains) {
        boolean lasts() {
            return Double.isInfinite(endMjd);
        }

        boolean wasToldAs(Event event) {
            double slackDays = event.getState() == EventState.ENDED ? 0 : EventLog.ONSET_DAYS;
            return isFault(event)
                    && (event.getStation() == null ? stations.isEmpty() : stations.contains(event.getStation()))
                    && event.getEpochMjd() >= onsetMjd - slackDays
                    && event.getOnsetMjd() <= sureMjd + slackDays;
        }
    }

    private final SessionChecks checks;
    private final EventLog log;
    private final List<Found> found;

    FaultEvents(SessionChecks checks, EventLog log) {
        this.checks = checks;
        this.log = log;
        found = Stream.concat(
                        checks.faults().stream()
                                .sorted(Comparator.comparingDouble(
                                        fault -> fault.alarm().getEpochMjd()))
                                .map(this::found),
                        checks.unwatchedSteps().stream().map(this::found))
                .toList();
    }

    private Found found(StationFault fault) {
        boolean moved = fault.kind() == StationFault.Kind.MOVED;
        double onsetMjd = Math.floor(fault.onset().getEpochMjd());
        double endMjd = fault.end().map(Session::getEpochMjd).orElse(Double.POSITIVE_INFINITY);
        return new Found(
                fault.isOfScale()
                        ? List.of()
                        : Stream.concat(Stream.of(fault.station()), fault.rivals().stream())
                                .toList(),
                moved ? EventKind.MOVED : EventKind.NOISY,
                onsetMjd,
                fault.alarm().getEpochMjd(),
                endMjd,
                fault.alarm(),
                checks.isRecent(fault),
                BlameSentences.of(fault),
                fault.isOfScale()
                        ? session -> hasScale(session.blame(), fault.scalePpb())
                        : moved ? staysPut(fault.station(), onsetMjd, endMjd) : session -> false);
    }

    private Found found(SuggestedBreak step) {
        List<String> ends = Stream.of(step.station(), step.otherStation())
                .filter(Objects::nonNull)
                .toList();
        return new Found(
                ends,
                EventKind.MOVED,
                step.epochMjd(),
                step.epochMjd() + EventLog.ONSET_DAYS,
                Double.POSITIVE_INFINITY,
                latest(step.station()).orElseThrow(),
                checks.isRecent(step),
                BlameSentences.of(step),
                step.inPositions().isPresent()
                        ? staysPut(step.station(), step.epochMjd(), Double.POSITIVE_INFINITY)
                        : session -> blamesOnly(session.blame(), step.station())
                                && session.lengths().stream()
                                        .filter(length -> length.baseline().equals(step.baseline()))
                                        .flatMap(length -> length.residualMm().stream())
                                        .anyMatch(mm -> isAbout(mm, step.stepMm())));
    }

    private static boolean blamesOnly(Blame blame, String station) {
        return blame.named().isEmpty()
                ? blame.suspects().contains(station)
                : blame.candidates().isEmpty() && blame.named().equals(List.of(station));
    }

    private static boolean hasScale(Blame blame, double ppb) {
        return blame.cause().equals(Optional.of(Blame.Cause.SCALE))
                && isAbout(blame.candidates().getFirst().size(), ppb);
    }

    /** Whether a session has the station, in every direction, where the nearest sessions of its move have it. */
    private Predicate<SessionOffsets> staysPut(String station, double onsetMjd, double endMjd) {
        return session -> {
            if (!blamesOnly(session.blame(), station)) {
                return false;
            }
            ToDoubleFunction<Verdicts.Point> mjd =
                    point -> checks.table().session(point.session()).getEpochMjd();
            List<Verdicts.Point> nearest = checks.verdicts().get().pointsOf(station).stream()
                    .filter(point -> mjd.applyAsDouble(point) >= onsetMjd && mjd.applyAsDouble(point) < endMjd)
                    .sorted(Comparator.comparingDouble(point -> Math.abs(
                            mjd.applyAsDouble(point) - session.session().getEpochMjd())))
                    .limit(NEAREST_SESSIONS)
                    .toList();
            return Stream.of(LocalAxis.values()).allMatch(axis -> {
                Measured own = session.of(station).orElseThrow().along(axis);
                double[] mm = nearest.stream()
                        .mapToDouble(
                                point -> point.offsetMm().get(axis.ordinal()).value())
                        .sorted()
                        .toArray();
                return mm.length > 2
                        && Math.abs(own.value() - mm[mm.length / 2]) < VerdictLimits.BLUNDER_ERRORS * own.sigma();
            });
        };
    }

    /** The fit takes up a part of a step, so less than the step will do. */
    private static boolean isAbout(Measured measured, double step) {
        return measured.value() / step > 0
                && Math.abs(measured.value()) < Math.abs(step) + VerdictLimits.BLUNDER_ERRORS * measured.sigma();
    }

    private static boolean isFault(Event event) {
        return (event.getKind() == EventKind.MOVED || event.getKind() == EventKind.NOISY)
                && event.getEpochMjd() != null
                && event.getOnsetMjd() != null;
    }

    /** Of the new sessions that have the station, or of all if that is null. */
    private Optional<Session> latest(String station) {
        return checks.sessions().reversed().stream()
                .filter(session -> station == null || session.of(station).isPresent())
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
        return found.stream().anyMatch(fault -> fault.lasts() && fault.wasToldAs(event));
    }

    private boolean isBack(Event event) {
        boolean ended = found.stream().anyMatch(fault -> fault.wasToldAs(event));
        return latest(event.getStation())
                .filter(now -> ended || now.getEpochMjd() > event.getEpochMjd() + FORGOTTEN_DAYS)
                .isPresent();
    }

    /** Whether the session shows nothing but a fault that has been told. */
    boolean explain(SessionOffsets session) {
        double mjd = session.session().getEpochMjd();
        return found.stream()
                .filter(fault -> mjd >= fault.onsetMjd && mjd < fault.endMjd)
                .filter(fault -> log.study().getEvents().stream()
                        .anyMatch(event ->
                                fault.wasToldAs(event) && (event.getState() != EventState.ENDED || !fault.lasts())))
                .anyMatch(fault -> fault.explains.test(session));
    }

    /** Adds an event for each fault that is news, and returns them. A station's new fault ends its older one. */
    List<Event> tell() {
        List<Event> added = new ArrayList<>();
        for (Found fault : found) {
            if (fault.isNews && log.study().getEvents().stream().noneMatch(fault::wasToldAs)) {
                String station = fault.stations.isEmpty() ? null : fault.stations.getFirst();
                log.end(event -> isFault(event) && Objects.equals(station, event.getStation()));
                Event event = SessionEvents.event(fault.kind, fault.summary, fault.alarm, station);
                event.setOnsetMjd(fault.onsetMjd);
                event.setCause((station == null
                                ? Blame.Cause.SCALE
                                : fault.stations.size() > 1 ? Blame.Cause.ONE_OF : Blame.Cause.STATION)
                        .key());
                event.setState(fault.lasts() ? EventState.OPEN : EventState.ENDED);
                added.add(log.add(event));
            }
        }
        return added;
    }
}
