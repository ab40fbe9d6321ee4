package org.blr.sections.status;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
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
        String period = StatusWords.period(network.periodMjd());
        if (station.sessions().isEmpty()) {
            return station.name() + " has no analysed session " + period + ".";
        }
        return station.name() + " has " + Text.count(station.sessions().size(), "analysed session") + " " + period
                + ", " + tally() + "; "
                + station.offsetChange().map(this::change).orElse("there are too few to set it against its own past")
                + ".";
    }

    private String tally() {
        int unusual = station.unusual().size();
        int poor = station.withPoorData().size();
        if (unusual + poor + station.with(Attendance.NORMAL).size() == 0) {
            return station.with(Attendance.EXCLUDED).size()
                            == station.sessions().size()
                    ? "all left out by the analyst"
                    : "none of them tested";
        }
        return (unusual == 0 ? "none" : unusual) + " of them unusual"
                + (poor == 0 ? "" : " and " + poor + " with poor data");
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
                .orElse("Too little of its data can be used to set its error against those of the other stations.");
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
        return error + ", " + standing(rank) + " the " + StatusWords.mm(rank.usualMm()) + " of a usual station: place "
                + (peers.indexOf(rank) + 1) + " of " + peers.size() + ", counted from the best.";
    }

    private static String standing(StationRank rank) {
        if (rank.standsOut()) {
            return "clearly worse than";
        }
        if (rank.interval().low() > rank.usualMm()) {
            return "worse than";
        }
        if (rank.interval().high() < rank.usualMm()) {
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
            return positions.screened().isEmpty()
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
        return "A station is unusual in a session if it was much farther off than its usual scatter explains, or gave no usable result."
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
                    + (unlisted == 0 ? "" : " They do not list it for " + unlisted + " more of its analysed sessions.");
        });
    }
}
