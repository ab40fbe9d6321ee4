package org.blr.study.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The order, counted from zero, and the unit of the three displacements in the rows of a loading series. */
record LoadingHeading(int east, int north, int up, double mmPerUnit) {
    static final LoadingHeading OF_VIEVS = new LoadingHeading(1, 2, 0, 1000);

    private static final Pattern WORD = Pattern.compile("north[-/]south|east[-/]west|n[-/]s|e[-/]w|[a-z]+");
    private static final String EAST = "d?(e|ew|east|lon)|e[-/]w|east(ing|ward|[-/]west)";
    private static final String NORTH = "d?(n|ns|north|lat)|n[-/]s|north(ing|ward|[-/]south)";
    private static final String UP = "d?(u|up|r|h|v)|ud|rad(ial)?|vert(ical)?|height|upward";
    private static final String OTHER_AXIS = "d?[xyz]|d?(w|s|west|south|down)";
    private static final String UNIT = "[mc]?m|(milli|centi)?met(er|re)s?";
    private static final String EPOCH = "mjd|epoch|time|date";

    /**
     * Empty unless the line names three axes in a row, with at most their units between them. Throws
     * {@code IllegalArgumentException} if it does so in a way that cannot be followed.
     */
    static Optional<LoadingHeading> in(String line) {
        List<String> words = WORD.matcher(line.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.matches("in|and|disp\\w*|comp\\w*"))
                .toList();
        List<String> bare = words.stream().filter(word -> !word.matches(UNIT)).toList();
        String anyAxis = String.join("|", EAST, NORTH, UP, OTHER_AXIS);
        int first = bare.size() - 3;
        // In a heading the axes come last, after the epoch. A sentence may name them in any order.
        if (first < 0
                || first > 0 && bare.subList(0, first).stream().noneMatch(word -> word.matches(EPOCH + "|columns?"))
                || !bare.subList(first, bare.size()).stream().allMatch(word -> word.matches(anyAxis))) {
            return Optional.empty();
        }
        List<String> axes = bare.subList(first, bare.size());
        List<Double> units = words.stream()
                .filter(word -> word.matches(UNIT))
                .map(unit -> unit.matches("mm|milli.*") ? 1.0 : unit.startsWith("c") ? 10 : 1000)
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new IllegalArgumentException("the heading's columns have different units");
        }
        return Optional.of(new LoadingHeading(
                column(axes, EAST), column(axes, NORTH), column(axes, UP), units.isEmpty() ? 1000 : units.getFirst()));
    }

    private static int column(List<String> axes, String names) {
        return axes.indexOf(axes.stream()
                .filter(axis -> axis.matches(names))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("displacements must be in east, north and up, and the heading has "
                                + String.join(", ", axes))));
    }
}
