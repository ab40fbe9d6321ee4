package org.blr.analysis.groups;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blr.analysis.fits.Analyzer;
import org.blr.analysis.judge.JudgedOutliers;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.analysis.positions.PositionScreen;
import org.blr.analysis.series.Reduction;
import org.blr.analysis.series.SessionChoice;
import org.blr.base.Progress;
import org.blr.base.support.Epochs;
import org.blr.model.study.Grouping;
import org.blr.model.study.Session;
import org.blr.results.Analysis;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Analyses each type, year or centre as if it had been given alone, and tests one against another. */
public final class GroupAnalysis {

    private GroupAnalysis() {}

    /** @param overall the analysis of all the sessions together */
    public static GroupFindings of(Analysis overall, Analyzer analyzer, Progress progress) {
        Repeatabilities whole = overall.table();
        Grouping by = whole.settings().getGroupBy();
        if (by == Grouping.NONE) {
            return GroupFindings.NONE;
        }
        Function<BitSet, Repeatabilities> reduction = new Reduction(whole.solution(), whole.decisions(), progress)
                .byGroup(new JudgedOutliers(whole.solution(), whole.decisions(), progress));
        List<String> models = withCurve(overall, analyzer);
        List<Group> groups = new ArrayList<>();
        members(whole, by)
                .forEach((name, sessions) -> groups.add(group(
                        name,
                        sessions.cardinality(),
                        analyzer.analyze(reduction.apply(sessions).measuredOnly(), models, true),
                        progress)));
        List<Group> curved =
                groups.stream().filter(group -> group.curve().isPresent()).toList();
        // One or two baselines, as the Intensives have, give no curve but can still be matched.
        List<Group> tested = curved.size() > 1
                ? curved
                : groups.stream()
                        .filter(group -> group.analysis().table().hasScatter())
                        .toList();
        return new GroupFindings(
                by, List.copyOf(groups), by == Grouping.YEAR ? inTurn(tested, progress) : allPairs(tested, progress));
    }
    /** Each table is a group, and is tested against the first. */
    public static GroupFindings ofInputs(List<Repeatabilities> tables, Analyzer analyzer, Progress progress) {
        Repeatabilities first = tables.getFirst();
        List<String> models = withCurve(analyzer.analyze(first, analyzer.models(first.settings()), false), analyzer);
        List<Group> groups = tables.stream()
                .map(table -> group(
                        table.solution().getName(),
                        members(table, Grouping.TYPE).values().stream()
                                .mapToInt(BitSet::cardinality)
                                .sum(),
                        analyzer.analyze(table, models, true),
                        progress))
                .toList();
        return new GroupFindings(
                Grouping.NONE,
                groups,
                groups.subList(1, groups.size()).stream()
                        .flatMap(other -> test(groups.getFirst(), other, progress).stream())
                        .toList());
    }

    private static Group group(String name, int sessions, Analysis analysis, Progress progress) {
        Repeatabilities table = analysis.table();
        return new Group(
                name,
                sessions,
                analysis,
                AdjustedPositions.of(table, PositionScreen.of(table), progress)
                        .map(AdjustedPositions::errors)
                        .orElse(List.of()));
    }

    /** The models that are asked for. One that depends on the stations has no curve to compare. */
    private static List<String> withCurve(Analysis overall, Analyzer analyzer) {
        List<String> models = new ArrayList<>(analyzer.models(overall.table().settings()));
        if (overall.curve().isEmpty() && !models.contains(Analyzer.DEFAULT_MODEL)) {
            models.add(Analyzer.DEFAULT_MODEL);
        }
        return models;
    }

    /** A session that is an outlier of the whole need be none of its own group. */
    static SortedMap<String, BitSet> members(Repeatabilities whole, Grouping by) {
        BitSet chosen = whole.sessionsUsedOr(PointStatus.OUTLIER);
        SortedMap<String, BitSet> members =
                new TreeMap<>(Comparator.comparing(Group.UNLISTED::equals).thenComparing(Object::toString));
        chosen.stream()
                .forEach(index -> members.computeIfAbsent(nameOf(whole.session(index), by), name -> new BitSet())
                        .set(index));
        return members;
    }

    static String nameOf(Session session, Grouping by) {
        return switch (by) {
            case TYPE -> SessionChoice.typeOf(session);
            case CENTRE -> Objects.requireNonNullElse(session.getCentre(), Group.UNLISTED);
            case YEAR, NONE ->
                Integer.toString(Epochs.instant(session.getEpochMjd())
                        .atOffset(ZoneOffset.UTC)
                        .getYear());
        };
    }

    private static List<GroupDifference> inTurn(List<Group> years, Progress progress) {
        return IntStream.range(1, years.size())
                .mapToObj(k -> test(years.get(k - 1), years.get(k), progress))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<GroupDifference> allPairs(List<Group> types, Progress progress) {
        List<GroupDifference> pairs = new ArrayList<>();
        for (int k = 0; k < types.size(); k++) {
            for (Group second : types.subList(k + 1, types.size())) {
                test(types.get(k), second, progress).ifPresent(pairs::add);
            }
        }
        pairs.sort(Comparator.comparingLong(
                pair -> -(long) pair.first().sessionsUsed() * pair.second().sessionsUsed()));
        return List.copyOf(pairs);
    }

    private static Optional<GroupDifference> test(Group first, Group second, Progress progress) {
        progress.update("Comparing groups", 0, 0);
        return GroupTesting.of(first, second);
    }
}
