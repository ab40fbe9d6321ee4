package org.blr.sections.breaks;

import java.util.List;
import org.blr.base.support.Epochs;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.SuggestedBreak;
import org.blr.sections.rates.RateTables;

/** The table of suggested breaks. */
public final class BreakTables {

    private BreakTables() {}

    public static Table suggestedBreaks(List<SuggestedBreak> breaks) {
        return Table.of("suggested_breaks", "Suggested breaks, not applied", breaks)
                .text("station", "Station", SuggestedBreak::station)
                .help("The station that seems to have moved.")
                .text("other_station", "Or", SuggestedBreak::otherStation)
                .help("The far end, if the baselines cannot tell which of the two moved.")
                .text("date", "Date", one -> Epochs.date(one.epochMjd()))
                .help("The middle of the gap between sessions in which the step lies.")
                .text("after", "After", one -> Epochs.date(one.dated().fromMjd()))
                .help("The last session before the step.")
                .text("before", "Before", one -> Epochs.date(one.dated().toMjd()))
                .help("The first session after the step.")
                .count("baselines", "Baselines", SuggestedBreak::baselines)
                .help("How many of the station's baselines show the step.")
                .text("baseline", "Clearest on", SuggestedBreak::baseline)
                .help("The baseline on which the step is largest against its error.")
                .number("step_mm", "Step [mm]", 1, SuggestedBreak::stepMm)
                .help("The level after the break, minus that before: on that baseline, or else in the position.")
                .number(
                        "significance",
                        null,
                        1,
                        one -> Math.abs(one.stepMm()) / one.step().whiteSigmaMm())
                .number(
                        "step_sigma_coloured_mm",
                        "± [mm]",
                        1,
                        one -> one.step().sizeMm().sigma())
                .help(RateTables.COLOURED_HELP)
                .number("significance_coloured", "Step / error", 1, SuggestedBreak::significance)
                .help("How clear the step is: its size over that error.")
                .text(
                        "direction",
                        "Direction",
                        one -> one.inPositions()
                                .map(own -> own.direction().label())
                                .orElse(null))
                .help("In which the station's own positions show the step most clearly, if they do.")
                .number(
                        "position_step_mm",
                        "In position [mm]",
                        1,
                        one -> one.inPositions()
                                .map(own -> own.step().sizeMm().value())
                                .orElse(Double.NaN))
                .help("The step in that direction. The alignment takes up a part of it, until the break is declared.")
                .build(one ->
                        one.baseline() == null ? Subject.station(one.station()) : Subject.baseline(one.baseline()));
    }
}
