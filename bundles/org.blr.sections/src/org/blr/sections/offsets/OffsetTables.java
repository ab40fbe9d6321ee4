package org.blr.sections.offsets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.blr.findings.LocalAxis;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.SolutionFindings;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.NetworkOffsets;
import org.blr.results.offsets.Offsets;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.SessionScale;
import org.blr.results.series.Measured;
import org.blr.sections.common.MeasuredColumns;

/** Offsets as tables, and as further columns of other tables. */
public final class OffsetTables {
    public static final String STATIONS = "station_offsets";

    private OffsetTables() {}

    static Table stations(FrameOffsets frame) {
        return stations(
                Table.of(
                        STATIONS,
                        "Station offsets from the frame, the clearest first",
                        frame.offsets().stations()),
                Function.identity(),
                true);
    }

    /** Ends a table with the columns of each row's station. */
    public static <T> Table stations(Table.Builder<T> table, Function<T, StationOffset> offset) {
        return stations(table, offset, false);
    }

    private static <T> Table stations(
            Table.Builder<T> table, Function<T, StationOffset> offset, boolean withOwnErrors) {
        table.text("name", "Station", row -> offset.apply(row).station())
                .help("In order of its largest offset over that offset's error.")
                .count("sessions", "Sessions", row -> offset.apply(row).sessions())
                .help("The sessions on which its offset rests, without blunders.");
        for (LocalAxis axis : LocalAxis.values()) {
            new MeasuredColumns<>(table, 1, row -> offset.apply(row).mm(axis))
                    .value(
                            "offset_" + axis.letter() + "_mm",
                            axis.title() + " [mm]",
                            "How much farther " + axis.label() + " it lies, once the networks are aligned.")
                    .sigma("offset_sigma_" + axis.letter() + "_mm", "± [mm]")
                    .help("The one-sigma error by which the offset before it is judged.");
        }
        table.text("stands_out", "Stands out", row -> offset.apply(row).standsOut())
                .help("Whether one of its offsets is over " + StationOffset.LIMIT + " times its error.");
        for (LocalAxis axis : withOwnErrors ? LocalAxis.values() : new LocalAxis[0]) {
            table.number(
                            "offset_own_sigma_" + axis.letter() + "_mm",
                            axis == LocalAxis.UP ? "Own ± up [mm]" : null,
                            1,
                            row -> offset.apply(row).ownSigmasMm().get(axis.ordinal()))
                    .help(
                            "How well its own sessions fix the offset. The other ± also holds how much all stations differ from the frame.");
        }
        return table.build(row -> Subject.station(offset.apply(row).station()));
    }

    static Table summary(FrameOffsets frame) {
        Optional<NetworkOffsets> network = frame.offsets().network();
        Table.Builder<FrameOffsets> table = Table.of("frame", "The solution against the frame", List.of(frame))
                .text("file", "Frame", FrameOffsets::file)
                .help("The file that gave the frame.");
        new MeasuredColumns<>(table, 2, row -> row.offsets().scalePpb())
                .value(
                        "scale_ppb",
                        "Scale [ppb]",
                        "How much larger the solution's network is. One ppb is 6.4 mm of height.")
                .sigma("scale_sigma_ppb", "± [ppb]")
                .help("Its one-sigma error, which comes mostly from the stations' offsets.")
                .count(
                        "blunders",
                        "Blunders",
                        row -> network.map(NetworkOffsets::blunders).orElse(null))
                .help("The positions that the offsets and the scale leave out.")
                .text(
                        "lacking",
                        "Not in the frame",
                        row -> row.lacking().isEmpty() ? null : String.join(" ", row.lacking()))
                .help("These stations and their baselines have no offset.");
        return new MeasuredColumns<>(table, 2, FrameOffsets::scaleDriftPpbPerYear)
                .value(
                        "scale_drift_ppb_per_yr",
                        "Drift [ppb/yr]",
                        "How fast the scale grows, from the stations' velocities minus the frame's.")
                .sigma("scale_drift_sigma_ppb_per_yr", "± [ppb/yr]")
                .help("Its one-sigma error, from how the stations' velocities and the sessions' scales scatter.")
                .build();
    }

    /** A table of baselines with their offsets from the frame, if there is one. */
    public static Table withBaselineOffsets(Table baselines, SolutionFindings findings) {
        if (findings.againstFrame().isEmpty()) {
            return baselines;
        }
        Offsets offsets = findings.againstFrame().orElseThrow().offsets();
        IntFunction<Measured> offsetMm =
                row -> offsets.baselineMm(baselines.subjects().apply(row).baseline());
        return with(
                baselines,
                new Column(
                        "offset_mm",
                        "Offset [mm]",
                        2,
                        row -> offsetMm.apply(row).value(),
                        "The weighted mean of its lengths minus the frame's."),
                new Column(
                        "offset_sigma_mm",
                        "± [mm]",
                        2,
                        row -> offsetMm.apply(row).sigma(),
                        "The offset's one-sigma error, under white and flicker noise."));
    }

    /** A table of sessions with their scales against the frame, if there is one. */
    public static Table withSessionScales(Table sessions, SolutionFindings findings) {
        if (findings.againstFrame().isEmpty()) {
            return sessions;
        }
        Offsets offsets = findings.againstFrame().orElseThrow().offsets();
        Map<String, Measured> byName = new HashMap<>();
        for (SessionScale scale :
                offsets.network().map(NetworkOffsets::sessionScales).orElse(List.of())) {
            byName.put(findings.table().sessionName(scale.session()), scale.ppb());
        }
        IntFunction<Measured> ppb =
                row -> byName.getOrDefault(sessions.subjects().apply(row).session(), Measured.NONE);
        return with(
                sessions,
                new Column(
                        "frame_scale_ppb",
                        "To frame [ppb]",
                        2,
                        row -> ppb.apply(row).value(),
                        "How much larger its network is than the frame has it."),
                new Column(
                        "frame_scale_sigma_ppb", null, 2, row -> ppb.apply(row).sigma()));
    }

    private static Table with(Table table, Column... more) {
        return new Table(
                table.id(),
                table.title(),
                table.size(),
                Stream.concat(table.columns().stream(), Stream.of(more)).toList(),
                table.subjects());
    }
}
