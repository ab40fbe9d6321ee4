package org.blr.sections.status;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Event;
import org.blr.model.study.EventState;
import org.blr.model.study.Session;
import org.blr.results.StationFault;
import org.blr.results.StationRank;
import org.blr.results.SuggestedBreak;
import org.blr.results.status.Attendance;
import org.blr.results.status.DelayLink;
import org.blr.results.status.LastingFault;
import org.blr.results.status.NetworkStatus;
import org.blr.results.status.RecentChange;
import org.blr.results.status.StationSession;
import org.blr.results.status.StationStatus;

/** What a station's operators should look at, the most pressing first. */
final class Concerns {
    /**
     * @param label a word or two, for the table of stations
     * @param what follows "Look at"
     */
    record Concern(String label, String what) {}

    /** A station is worth a word if it loses this share of its sessions or observations. */
    private static final double NOTABLE_LOSS = 0.2;

    private static final int LEAST_DROPPED = 3;

    /** Nobody can still find out what happened in a session before that. */
    private static final double RECENT_DAYS = 365;

    private final NetworkStatus network;
    private final StationStatus station;

    private Concerns(NetworkStatus network, StationStatus station) {
        this.network = network;
        this.station = station;
    }

    static List<Concern> of(NetworkStatus network, StationStatus station) {
        Concerns all = new Concerns(network, station);
        return Stream.of(
                        all.fault(StationFault.Kind.MOVED).or(all::step),
                        all.delayLink(),
                        all.fault(StationFault.Kind.NOISY),
                        all.risenDelay(),
                        all.unusual(),
                        all.poorData(),
                        all.openEvents(),
                        all.scatter(),
                        all.unusedObservations(),
                        all.dropped())
                .flatMap(Optional::stream)
                .toList();
    }

    /** At least one. */
    static List<String> sentences(NetworkStatus network, StationStatus station) {
        List<String> sentences = new ArrayList<>();
        of(network, station)
                .forEach(concern ->
                        sentences.add((sentences.isEmpty() ? "Look at " : "Look also at ") + concern.what + "."));
        if (sentences.isEmpty()) {
            sentences.add(
                    station.with(Attendance.NORMAL).isEmpty()
                            ? "None of its sessions in this period was tested, so this page cannot say what to look at."
                            : "Nothing new calls for a closer look.");
        }
        return sentences;
    }

    /** The latest of this kind. */
    private Optional<Concern> fault(StationFault.Kind kind) {
        return station.faults().reversed().stream()
                .filter(fault -> fault.told().kind() == kind)
                .findFirst()
                .filter(fault -> fault.told()
                        .end()
                        .map(Session::getEpochMjd)
                        .map(this::isRecent)
                        .orElse(true))
                .map(fault -> new Concern(
                        (fault.lasts() ? "" : "earlier ") + (kind == StationFault.Kind.MOVED ? "move" : "noise"),
                        "what changed near " + Epochs.date(fault.told().onset().getEpochMjd()) + ", when it "
                                + words(fault)));
    }

    private static String words(LastingFault fault) {
        StationFault told = fault.told();
        return (told.kind() == StationFault.Kind.MOVED
                        ? "seems to have moved: after that it was typically "
                                + StatusWords.offset(told.axis(), fault.size())
                        : "seems to have become about " + Text.fixed(fault.size(), 1) + " times as noisy")
                + told.end()
                        .map(end -> "; that lasted until " + Epochs.date(end.getEpochMjd()))
                        .orElse(
                                fault.quietLately()
                                        ? "; its last " + LastingFault.LATE_SESSIONS + " sessions no longer show that"
                                        : "");
    }

    private Optional<Concern> step() {
        return network.findings().breakFindings().of(station.name()).stream()
                .max(Comparator.comparingDouble(SuggestedBreak::epochMjd))
                .map(step -> new Concern(
                        "step",
                        "what changed near " + Epochs.date(step.epochMjd()) + ", when "
                                + (step.otherStation() == null ? "it" : "either " + step.stations())
                                + " seems to have moved: a step of " + step.sizeText()));
    }

    private boolean isRecent(double mjd) {
        return mjd > network.periodMjd().high() - RECENT_DAYS;
    }

    private Optional<Concern> delayLink() {
        return station.delayLink()
                .filter(DelayLink::shown)
                .map(link -> new Concern(
                        "bad days follow delay",
                        "what raises its delay WRMS, because its bad days follow it: of its " + link.high()
                                + " sessions above " + StatusWords.ps(link.limitPs()) + ", " + link.highAndOff()
                                + " were over " + Text.fixed(link.limitMm(), 0) + " mm off in height, against "
                                + link.othersOff() + " of its other " + link.others()));
    }

    private Optional<Concern> risenDelay() {
        return station.delayChange()
                .filter(RecentChange::hasRisen)
                .map(change -> new Concern(
                        "delay has risen",
                        "its delay WRMS, which has typically been " + StatusWords.ps(change.recent()) + " since "
                                + Epochs.date(change.sinceMjd()) + ", against " + StatusWords.ps(change.earlier())
                                + " before (the season's weather can do that too)"));
    }

    private Optional<Concern> unusual() {
        List<StationSession> sessions = station.unusual();
        return latestUnusual()
                .map(one -> new Concern(
                        sessions.size() + " unusual",
                        "its log for " + StatusWords.session(one) + among(sessions, "unusual sessions") + ", when "
                                + howItWasOff(one)
                                + data(one).map(words -> ", with " + words).orElse("")));
    }

    /** A session that gave it no position, where others do, may be a failed solution, and so sends nobody to a log. */
    private Optional<StationSession> latestUnusual() {
        boolean placed = station.hasOffsets();
        return latest(station.unusual().stream()
                .filter(one ->
                        one.attendance() == Attendance.FAILED || one.offsetMm().isPresent() == placed)
                .toList());
    }

    private static String howItWasOff(StationSession one) {
        if (one.attendance() == Attendance.FAILED) {
            return "it gave no usable result";
        }
        return Stream.of(LocalAxis.values())
                .filter(axis -> one.offsetMm().isPresent())
                .max(Comparator.comparingDouble(axis -> one.along(axis).significance()))
                .map(axis ->
                        "it was " + StatusWords.offset(axis, one.along(axis).value()))
                .orElse("its baselines were typically " + StatusWords.mm(one.distanceMm()) + " off");
    }

    private Optional<String> data(StationSession one) {
        return one.statistics()
                .map(own -> own.observations() + " observations"
                        + station.usual()
                                .map(usual -> " (usually " + usual.observations() + ")")
                                .orElse("") + " and a delay WRMS of " + StatusWords.ps(own.delayWrmsPs())
                        + station.usual()
                                .map(usual -> " (usually " + Text.fixed(usual.delayWrmsPs(), 0) + ")")
                                .orElse(""));
    }

    private Optional<Concern> poorData() {
        List<StationSession> sessions = station.withPoorData();
        return latest(station.with(Attendance.POOR_DATA))
                .map(one -> new Concern(
                        sessions.size() + " with poor data",
                        "its data in " + StatusWords.session(one) + among(sessions, "sessions with poor data")
                                + ", when it had " + data(one).orElseThrow()));
    }

    /** Of those that are recent, and that nobody has explained by acknowledging their event. */
    private Optional<StationSession> latest(List<StationSession> sessions) {
        Set<String> explained = station.events().stream()
                .filter(event -> event.getState() == EventState.ACKNOWLEDGED)
                .map(Event::getSession)
                .collect(Collectors.toSet());
        return sessions.reversed().stream()
                .filter(one -> isRecent(one.epochMjd())
                        && !explained.contains(one.session().getName()))
                .findFirst();
    }

    private static String among(List<StationSession> sessions, String what) {
        return sessions.size() == 1 ? "" : ", one of its " + sessions.size() + " " + what;
    }

    /** But for those of the sessions that are named already. */
    private Optional<Concern> openEvents() {
        Set<String> named = Stream.of(latestUnusual(), latest(station.with(Attendance.POOR_DATA)))
                .flatMap(Optional::stream)
                .map(one -> one.session().getName())
                .collect(Collectors.toSet());
        List<String> ids = station.openEvents().reversed().stream()
                .filter(event -> !named.contains(event.getSession()))
                .map(Event::getId)
                .toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(new Concern(
                        Text.count(station.openEvents().size(), "open event"),
                        "its open " + (ids.size() == 1 ? "event " : "events ") + Text.some(ids, 3)));
    }

    private Optional<Concern> scatter() {
        return station.rank()
                .filter(StationRank::standsOut)
                .map(rank -> new Concern(
                        "large error",
                        "why its error is so large"
                                + station.errors()
                                        .filter(errors -> rank.fromPositions())
                                        .flatMap(errors -> network.findings()
                                                .stationFindings()
                                                .positions()
                                                .map(all -> all.mostExcessive(errors)))
                                        .map(axis ->
                                                ", above all in " + (axis == LocalAxis.UP ? "height" : axis.label()))
                                        .orElse("")));
    }

    private Optional<Concern> unusedObservations() {
        double lost = 1 - station.median(StationSession::usedShare);
        double usual = 1 - network.usual().usedShare();
        return lost > NOTABLE_LOSS && lost > 2 * usual
                ? Optional.of(new Concern(
                        "observations unused",
                        "why " + StatusWords.percent(lost)
                                + " of its recoverable observations are typically not used, against "
                                + StatusWords.percent(usual) + " at a usual station"))
                : Optional.empty();
    }

    private Optional<Concern> dropped() {
        return station.schedule()
                .filter(schedule -> schedule.dropped() >= Math.max(LEAST_DROPPED, NOTABLE_LOSS * schedule.planned()))
                .map(schedule -> new Concern(
                        "often dropped",
                        "why it was dropped from " + schedule.dropped() + " of its " + schedule.planned()
                                + " planned sessions"));
    }
}
