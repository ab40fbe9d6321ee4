package org.blr.sections.common;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.study.Settings;
import org.blr.model.study.Study;
import org.blr.model.study.Trend;
import org.blr.report.Subject;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Tally;

/** What was used and left out, and under which settings. */
public final class MethodNotes {
    private MethodNotes() {}

    public static String extent(Repeatabilities table) {
        BitSet used = table.usedSessions();
        List<String> stations = table.stations();
        String text = (stations.isEmpty() ? "" : Text.count(stations.size(), "station") + ", ")
                + Text.count(table.rows().size(), "baseline");
        if (used.isEmpty()) {
            return text;
        }
        String first = Epochs.date(table.session(used.nextSetBit(0)).getEpochMjd());
        String last = Epochs.date(table.session(used.length() - 1).getEpochMjd());
        return text + ", " + Text.count(used.cardinality(), "session")
                + (first.equals(last) ? " on " + first : " from " + first + " to " + last);
    }

    public static String tally(Repeatabilities table) {
        return tally(table, Tally.of(table));
    }

    /** @param tally that of the table, which takes a pass over all lengths */
    public static String tally(Repeatabilities table, Tally tally) {
        String leftOut = tally.leftOut().entrySet().stream()
                .map(reason -> reason.getValue() + " " + reason.getKey())
                .collect(Collectors.joining(", "));
        String rows = table.series().isEmpty() ? "row" : "length";
        return "Read " + (tally.sessionsRead() == 0 ? "" : Text.count(tally.sessionsRead(), "session") + " and ")
                + Text.count(tally.lengthsRead(), rows) + "; used "
                + (tally.sessionsRead() == 0 ? "" : Text.count(tally.sessionsUsed(), "session") + " and ")
                + Text.count(tally.lengthsUsed(), rows) + "; left out " + (leftOut.isEmpty() ? "none" : leftOut) + "."
                + (tally.baselinesShort() == 0
                        ? ""
                        : " " + Text.count(tally.baselinesShort(), "baseline") + " had fewer than "
                                + table.settings().getMinSessions() + " sessions.");
    }

    public static String settings(Repeatabilities table) {
        return settings(table, table.settings());
    }

    /** @param settings those that took effect */
    public static String settings(Repeatabilities table, Settings settings) {
        Study decisions = table.decisions();
        long breaks = decisions.getBreaks().stream()
                .filter(known -> !known.isIgnored())
                .count();
        Stream<String> changed = Stream.concat(
                BuiltInSettings.ALL.stream()
                        .filter(setting -> !setting.isDefault(settings))
                        .map(setting -> setting.mention(settings)),
                settings.getModelOptions().stream().map(option -> option.replaceFirst("=", " ")));
        String trend = "automatic trend (" + (table.linear() ? "linear" : "mean") + ")";
        String used = Stream.concat(
                        changed,
                        Stream.of(
                                settings.getTrend() == Trend.AUTO ? trend : null,
                                table.solution().getRoute() == null
                                        ? null
                                        : "route " + table.solution().getRoute(),
                                table.solution().isSourcesFixed() ? "sources fixed" : null,
                                breaks == 0 ? null : Text.count(breaks, "break"),
                                decisions.getPostSeismicTerms().isEmpty() ? null : "post-seismic motion removed",
                                decisions.getSubtractedSeries().isEmpty() ? null : "a model subtracted",
                                decisions.getExclusions().isEmpty()
                                        ? null
                                        : "excluding "
                                                + Text.some(
                                                        decisions.getExclusions().stream()
                                                                .map(exclusion -> Subject.of(exclusion)
                                                                        .label())
                                                                .toList(),
                                                        8)))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return "Settings: " + used + ", and otherwise the defaults.";
    }
}
