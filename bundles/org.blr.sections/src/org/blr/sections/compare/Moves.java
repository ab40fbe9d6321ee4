package org.blr.sections.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.offsets.Offsets;
import org.blr.results.offsets.StationOffset;
import org.blr.sections.offsets.OffsetCharts;
import org.blr.sections.offsets.OffsetSentences;
import org.blr.sections.offsets.OffsetTables;

/** What moved between two solutions, beside what got noisier. */
final class Moves {

    private Moves() {}

    /** Empty if nothing moved. */
    static Optional<String> sentence(Difference difference) {
        Offsets moves = difference.moves();
        List<String> parts = new ArrayList<>();
        OffsetSentences.standingOut(moves.stations()).ifPresent(parts::add);
        if (isScaled(moves)) {
            parts.add("the scale (" + OffsetSentences.signed(moves.scalePpb()) + " ppb)");
        }
        if (parts.isEmpty()) {
            OffsetSentences.baselines(moves).ifPresent(baselines -> parts.add("the mean length of " + baselines));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("What moved in " + difference.other().title() + ": "
                        + String.join(", and ", parts) + "."
                        + moves.network().map(OffsetSentences::limits).orElse(""));
    }

    private static boolean isScaled(Offsets moves) {
        return moves.scalePpb().significance() > StationOffset.LIMIT;
    }

    /** To end a line, such as "; KOKEE moved up 30 mm". */
    static String brief(Offsets moves) {
        return moves.stations().stream()
                .filter(StationOffset::standsOut)
                .findFirst()
                .map(station -> "; " + station.station() + " moved "
                        + Text.fixed(station.mm(station.clearest()).value(), 1) + " mm "
                        + station.clearest().label())
                .or(() -> Optional.of("; the scale changed by "
                                + Text.fixed(moves.scalePpb().value(), 2) + " ppb")
                        .filter(any -> isScaled(moves)))
                .orElse(
                        moves.baselinesStandingOut().isEmpty()
                                ? ""
                                : "; " + Text.count(moves.baselinesStandingOut().size(), "mean length") + " changed");
    }

    static Table table(List<Difference> differences) {
        return OffsetTables.stations(
                ComparisonTables.bySolution(
                        OffsetTables.STATIONS,
                        "How far each station moved, the clearest first",
                        differences,
                        difference -> difference.moves().stations(),
                        StationOffset.ORDER),
                Function.identity());
    }

    /** Those in which a station moved. */
    static List<Difference> among(List<Difference> differences) {
        return differences.stream()
                .filter(difference -> difference.moves().stations().stream().anyMatch(StationOffset::standsOut))
                .toList();
    }

    static Stream<Chart> charts(List<Difference> differences) {
        return among(differences).stream()
                .map(difference -> OffsetCharts.stations(
                        "station-offsets" + (differences.size() > 1 ? "-" + (differences.indexOf(difference) + 1) : ""),
                        "Station offsets, " + difference.other().title() + " minus "
                                + difference.reference().title(),
                        "How far each station moved on average, after one Helmert transformation (translation, rotation and scale) of the network.",
                        difference.moves().stations()));
    }
}
