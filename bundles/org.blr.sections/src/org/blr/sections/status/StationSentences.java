package org.blr.sections.status;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.study.Exclusion;
import org.blr.results.StationRank;
import org.blr.results.VerdictLimits;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.PositionFindings;
import org.blr.results.status.Attendance;
import org.blr.results.status.NetworkStatus;
import org.blr.results.status.RecentChange;
import org.blr.results.status.StationSession;
import org.blr.results.status.StationStatus;
import org.blr.sections.common.Words;

/** How a station did, against its own past and against the others. */
final class StationSentences {
    /** Blunders are worth a word if the error is this many times what it would be without them. */
    private static final double SPOILT = 1.1;

    private final NetworkStatus network;
    private final StationStatus station;

    StationSentences(NetworkStatus network, StationStatus station) {
        this.network = network;
        this.station = station;
    }

    String againstItsPast() {
        String start = "In the period " + StatusWords.period(network.periodMjd()) + ", " + station.name() + " has ";
        if (station.sessions().isEmpty()) {
            return start + "no analysed session.";
        }
        if (station.isExcluded()) {
            return start + Text.count(station.sessions().size(), "session") + ", but the analyst has left it out"
                    + reasons() + ".";
        }
        return start
                + Text.count(
                        station.sessions().size()
                                - station.with(Attendance.EXCLUDED).size(),
                        "analysed session") + ", " + tally() + "; "
                + station.offsetChange().map(this::change).orElse("there are too few to set it against its own past")
                + ".";
    }

    private String tally() {
        int unusual = station.unusual().size();
        int poor = station.withPoorData().size();
        int excluded = station.with(Attendance.EXCLUDED).size();
        String leftOut = excluded == 0 ? "" : ", besides " + excluded + " that the analyst has left out" + reasons();
        if (unusual + poor + station.with(Attendance.NORMAL).size() == 0) {
            return "none of them tested" + leftOut;
        }
        return (unusual == 0 ? "none" : unusual) + " of them unusual"
                + (poor == 0 ? "" : " and " + poor + " with poor data") + leftOut;
    }

    /** Those that the analyst gave for its excluded sessions, in brackets. */
    private String reasons() {
        Set<String> sessions = station.with(Attendance.EXCLUDED).stream()
                .map(one -> one.session().getName())
                .collect(Collectors.toSet());
        List<String> reasons = network.findings().table().decisions().getExclusions().stream()
                .filter(exclusion -> exclusion.getBaseline() == null
                        && (exclusion.getStation() == null
                                || exclusion.getStation().equals(station.name()))
                        && (exclusion.getSession() == null || sessions.contains(exclusion.getSession())))
                .map(Exclusion::getReason)
                .filter(reason -> reason != null && !reason.isBlank())
                .distinct()
                .toList();
        return reasons.isEmpty() ? "" : " (" + Text.some(reasons, 2) + ")";
    }

    private String change(RecentChange change) {
        String verdict = change.isClear()
                ? "it has done clearly " + (change.hasRisen() ? "worse" : "better") + " than before"
                : change.isLarge()
                        ? "it has done " + (change.recent() > change.earlier() ? "worse" : "better")
                                + " than before, perhaps by chance"
                        : "it has done about as before";
        return "since " + Epochs.date(change.sinceMjd()) + " " + verdict + " ("
                + (station.hasOffsets() ? "its position was" : "its baselines were") + " typically "
                + StatusWords.mm(change.recent()) + " off, against " + StatusWords.mm(change.earlier()) + ")";
    }

    String againstTheOthers() {
        return station.rank()
                .map(this::place)
                .orElse(
                        station.isExcluded()
                                ? "So it is not set against the other stations."
                                : "It has too few sessions in large enough networks for an error to set against the other stations'.");
    }

    private String place(StationRank rank) {
        List<StationRank> peers = network.peersOf(rank);
        String error = rank.fromPositions()
                ? "Its position scatters by " + StatusWords.mm(rank.errorMm()) + spoilt(rank)
                : "It adds "
                        + (rank.interval().low() > 0
                                ? StatusWords.mm(rank.errorMm())
                                : "at most " + StatusWords.mm(rank.interval().high()))
                        + " of scatter to its baselines";
        if (peers.size() < 3) {
            return error + ", and too few other stations have an error to set it against.";
        }
        double usualMm = network.medianErrorMm(rank);
        return error + ", " + standing(rank, usualMm) + " the " + StatusWords.mm(usualMm) + " of a usual station"
                + (rank.interval().low() > 0
                        ? ": place " + (peers.indexOf(rank) + 1) + " of " + peers.size() + ", counted from the best."
                        : ".");
    }

    private static String standing(StationRank rank, double usualMm) {
        if (rank.standsOut()) {
            return "clearly worse than";
        }
        if (rank.interval().low() > usualMm) {
            return rank.fromPositions() ? "probably worse than" : "which may come from their length, but is more than";
        }
        if (rank.interval().high() < usualMm) {
            return "better than";
        }
        return rank.isSuspect() ? "which is too uncertain to be called worse than" : "not clearly different from";
    }

    private String spoilt(StationRank rank) {
        return withoutBlunders()
                .filter(errors -> rank.errorMm() > SPOILT * errors.total().valueMm())
                .map(errors -> " (" + StatusWords.mm(errors.total().valueMm()) + " without its " + worst(errors) + ")")
                .orElse("");
    }

    private String worst(PositionErrors without) {
        int count = station.errors().orElseThrow().sessions() - without.sessions();
        return count == 1 ? "worst session" : count + " worst sessions";
    }

    /** Empty unless the station has blunders that count. */
    private Optional<PositionErrors> withoutBlunders() {
        return network.findings()
                .blunders()
                .positionsWithout()
                .flatMap(positions -> positions.errorsOf(station.name()))
                .filter(errors -> errors.total().isDetermined()
                        && station.errors()
                                .filter(all -> all.sessions() > errors.sessions())
                                .isPresent());
    }

    /** For the analyst. There are none for input without positions. */
    List<String> errors() {
        PositionFindings positions = network.findings().positionFindings();
        if (station.errors().isEmpty()) {
            return positions.screened().isEmpty() || station.isExcluded()
                    ? List.of()
                    : List.of("It has too few positions for errors in east, north and up, which " + positions.need()
                            + ".");
        }
        PositionErrors all = station.errors().orElseThrow();
        return Stream.concat(
                        Stream.of("Errors over " + Text.count(all.sessions(), "session") + ": " + inWords(all) + "."),
                        withoutBlunders()
                                .map(errors -> "These errors include blunders. Without its " + worst(errors)
                                        + ", as with --outliers " + Text.plain(VerdictLimits.BLUNDER_ERRORS)
                                        + ", they are " + inWords(errors) + ".")
                                .stream())
                .toList();
    }

    private static String inWords(PositionErrors errors) {
        return Words.eachAxis(axis -> Words.error(errors.sigma(axis)));
    }

    Optional<String> observing() {
        double delayPs = station.median(StationSession::delayWrmsPs);
        if (Double.isNaN(delayPs)) {
            return Optional.empty();
        }
        double share = station.median(StationSession::usedShare);
        return Optional.of("Its delay WRMS is typically " + StatusWords.ps(delayPs) + " (a usual station's: "
                + StatusWords.ps(network.usual().delayWrmsPs()) + ")"
                + (Double.isNaN(share)
                        ? ""
                        : ", and " + StatusWords.percent(share) + " of its recoverable observations are used (usually "
                                + StatusWords.percent(network.usual().usedShare()) + ")")
                + ".");
    }

    String terms() {
        return "Typically means the median, which a few bad days do not change; they do raise the scatter, which is a standard deviation."
                + " A station is unusual in a session if it was much farther off than its usual scatter explains, or gave no usable result."
                + (Double.isNaN(station.median(StationSession::delayWrmsPs))
                        ? ""
                        : " It has poor data if, allowing for the session's other stations, it had under "
                                + StatusWords.percent(VerdictLimits.POOR_OBSERVATIONS)
                                + " of its usual observations, or over " + Text.plain(VerdictLimits.POOR_DELAY)
                                + " times its usual delay WRMS.");
    }

    Optional<String> schedule() {
        return station.schedule().map(schedule -> {
            int unlisted = station.sessions().size() - schedule.analysed() - schedule.droppedWithResult();
            int missing = schedule.count(Attendance.MISSING);
            return "The master files planned it for " + Text.count(schedule.planned(), "session") + " in this period: "
                    + schedule.analysed() + " analysed, " + schedule.dropped() + " dropped"
                    + (schedule.droppedWithResult() == 0
                            ? ""
                            : " (with a result all the same in " + schedule.droppedWithResult() + ")")
                    + (missing == 0 ? "" : ", " + missing + " solved without a result for it")
                    + (schedule.notInInput() == 0
                            ? ""
                            : ", and " + schedule.notInInput() + " that this analysis does not have")
                    + "."
                    + network.masterGap()
                            .map(gap -> " But " + gap + ".")
                            .orElse(
                                    unlisted == 0
                                            ? ""
                                            : " They do not list it for " + unlisted
                                                    + " more of its analysed sessions.");
        });
    }
}
