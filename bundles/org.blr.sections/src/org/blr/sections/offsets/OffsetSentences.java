package org.blr.sections.offsets;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.results.offsets.AgainstFrame;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.InFrame;
import org.blr.results.offsets.NetworkOffsets;
import org.blr.results.offsets.Offsets;
import org.blr.results.offsets.StationOffset;
import org.blr.results.series.Measured;
import org.blr.sections.common.Words;

/** Offsets in words. */
public final class OffsetSentences {
    private static final int MOST_NAMED = 4;

    /** With fewer, the translation, rotation and scale take up much of any one station's offset. */
    private static final int ENOUGH_STATIONS = 6;

    private OffsetSentences() {}

    static String of(FrameOffsets frame, boolean hasPostSeismic) {
        Offsets offsets = frame.offsets();
        String opening = "Against the frame " + frame.file() + ", ";
        String lacking =
                frame.lacking().isEmpty() ? "" : " The frame lacks " + Text.some(frame.lacking(), MOST_NAMED) + ".";
        String hint = hasPostSeismic ? "" : " If the frame has post-seismic models, give them with --psd.";
        if (offsets.network().isEmpty()) {
            return opening
                    + ofLengths(offsets) + hint + lacking
                    + " Station offsets and the scale take enough sessions with the positions of four of its stations.";
        }
        Optional<String> named = standingOut(offsets.stations());
        return opening + "the scale is " + signed(offsets.scalePpb()) + " ppb"
                + (Double.isNaN(frame.scaleDriftPpbPerYear().value())
                        ? ""
                        : ", and drifts by " + signed(frame.scaleDriftPpbPerYear()) + " ppb/yr")
                + " (one sigma). "
                + named.map(stations -> "Offsets that stand out: " + stations + ".")
                        .orElse("No station's offset stands out.")
                + (named.isEmpty() ? "" : hint)
                + limits(offsets.network().orElseThrow())
                + lacking;
    }

    private static String ofLengths(Offsets offsets) {
        Collection<Measured> all = offsets.baselinesMm().values();
        if (all.isEmpty()) {
            return "no baseline has an offset.";
        }
        double meanMm =
                all.stream().mapToDouble(mm -> Math.abs(mm.value())).average().orElseThrow();
        return "the baselines are off by " + Text.fixed(meanMm, 1) + " mm on average, either way."
                + baselines(offsets)
                        .map(named -> " Offsets stand out on " + named + ".")
                        .orElse("");
    }

    /** Such as "KOKEE (up +30.0 ± 1.2 mm)". Empty if none does. */
    public static Optional<String> standingOut(List<StationOffset> stations) {
        List<String> named = stations.stream()
                .filter(StationOffset::standsOut)
                .map(station -> station.station() + " ("
                        + station.standingOut().stream()
                                .map(axis -> axis.label() + " " + signed(station.mm(axis)))
                                .collect(Collectors.joining(", "))
                        + " mm)")
                .toList();
        return named.isEmpty() ? Optional.empty() : Optional.of(Text.some(named, MOST_NAMED));
    }

    /** What the offsets leave out or cannot tell, as sentences that each start with a blank. */
    public static String limits(NetworkOffsets network) {
        return (network.untiedSessions() == 0
                        ? ""
                        : " This leaves out " + Text.count(network.untiedSessions(), "session")
                                + " of a network that shares under three stations with the rest: analyse it alone.")
                + (network.unsteady().isEmpty()
                        ? ""
                        : " The offset does not stay the same at " + Text.some(network.unsteady(), MOST_NAMED)
                                + ", so a mean says little: see the series.")
                + (network.stations().size() < ENOUGH_STATIONS
                        ? " So few stations can hardly tell one's offset from the scale; the baselines' offsets are surer."
                        : "");
    }

    /** Such as "3 of 6 baselines, all of KOKEE, and most KOKEE/WETTZELL (+9.1 ± 0.3 mm)". Empty if none stands out. */
    public static Optional<String> baselines(Offsets offsets) {
        List<String> names = offsets.baselinesStandingOut();
        return names.stream()
                .findFirst()
                .map(largest ->
                        names.size() + " of " + Text.count(offsets.baselinesMm().size(), "baseline")
                                + Stream.of(largest.split("/"))
                                        .filter(station -> names.size() > 1
                                                && names.stream()
                                                        .allMatch(name -> List.of(name.split("/"))
                                                                .contains(station)))
                                        .map(station -> ", all of " + station)
                                        .collect(Collectors.joining())
                                + (names.size() > 1 ? ", and most " : ": ") + largest + " ("
                                + signed(offsets.baselineMm(largest)) + " mm)");
    }

    /** Of one baseline's series. */
    public static String ofBaseline(AgainstFrame frame) {
        return "Offset from the frame: " + signed(frame.offsetMm()) + " mm.";
    }

    /** @param inFrame east, north and up of the station's series, or none */
    public static String ofStation(FrameOffsets frame, String station, List<InFrame> inFrame) {
        List<AgainstFrame> components =
                inFrame.stream().flatMap(axis -> axis.frame().stream()).toList();
        if (components.isEmpty()) {
            return frame.lacking().contains(station)
                    ? "The frame lacks " + station + "."
                    : "It shares too few sessions with other stations of the frame to have an offset.";
        }
        return "Offset from the frame, beyond the network's translation, rotation and scale: "
                + Words.eachAxis(axis -> signed(components.get(axis.ordinal()).offsetMm()))
                + " mm.";
    }

    public static String signed(Measured value) {
        return (value.value() > 0 ? "+" : "") + value.text();
    }
}
