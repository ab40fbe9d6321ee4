package org.blr.io.cells;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.blr.io.text.Limits;

/** The columns that are read under one header, and how their numbers and dates are written. */
final class Columns {
    private final Set<Role> roles;
    private final Map<Role, Heading> headings = new EnumMap<>(Role.class);
    private final Map<Role, NumberColumn> numbers = new EnumMap<>(Role.class);
    private final Map<Role, DateColumn> limits = new EnumMap<>(Role.class);
    private final Optional<EpochColumns> epochs;
    private final List<Heading> used = new ArrayList<>();

    /**
     * Throws {@code IllegalArgumentException} where a column is missing or in doubt.
     *
     * @param first the rows that show how numbers and dates are written
     */
    Columns(Header header, TableKind kind, List<List<String>> first, Consumer<String> warn, Consumer<String> note) {
        roles = kind.columns(header);
        roles.stream()
                .filter(role -> role != Role.EPOCH)
                .forEach(role -> headings.put(role, header.column(role).orElseThrow()));
        used.addAll(headings.values());
        for (Heading heading : used) {
            if (heading.role().needsUnit() && !heading.hasUnit() && !(kind instanceof ListKind)) {
                throw new IllegalArgumentException("the column '" + heading.text() + "' names no unit; head it "
                        + heading.name() + "_mm, _cm, _m or _km");
            }
        }
        List<List<String>> sample = first.stream()
                .map(cells -> hasLong(cells)
                        ? cells.stream().map(cell -> isLong(cell) ? "" : cell).toList()
                        : cells)
                .toList();
        List<Heading> measured =
                used.stream().filter(heading -> heading.role().isNumber()).toList();
        char mark = NumberColumn.markOfTable(
                measured.stream()
                        .flatMap(heading -> sample.stream().map(heading::cell))
                        .toList(),
                header.separator());
        measured.forEach(heading -> numbers.put(
                heading.role(), new NumberColumn(heading, sample.stream().map(heading::cell), mark)));
        used.stream()
                .filter(heading -> heading.role() == Role.VALID_FROM || heading.role() == Role.VALID_TO)
                .forEach(heading -> limits.put(
                        heading.role(),
                        new DateColumn(
                                heading, sample.stream().map(heading::cell).toList(), note)));
        epochs = has(Role.EPOCH) ? Optional.of(new EpochColumns(header, sample, warn, note)) : Optional.empty();
        epochs.ifPresent(parts -> used.addAll(parts.used()));
    }

    private static boolean hasLong(List<String> cells) {
        for (String cell : cells) {
            if (isLong(cell)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLong(String cell) {
        return cell.length() > Limits.MATCHED_CHARACTERS;
    }

    void checkLengths(List<String> cells) {
        if (hasLong(cells) && used.stream().anyMatch(heading -> isLong(heading.cell(cells)))) {
            throw new IllegalArgumentException(
                    "a cell is longer than the limit of " + Limits.MATCHED_CHARACTERS + " characters");
        }
    }

    boolean isUsed(int index) {
        return used.stream().anyMatch(heading -> heading.index() == index);
    }

    boolean has(Role role) {
        return roles.contains(role);
    }

    boolean hasUnit(Role role) {
        return headings.get(role).hasUnit();
    }

    String cell(Role role, List<String> cells) {
        Heading heading = headings.get(role);
        return heading == null ? "" : heading.cell(cells);
    }

    String dateText(List<String> cells) {
        return epochs.map(parts -> parts.used().getFirst().cell(cells)).orElse("");
    }

    double number(Role role, List<String> cells) {
        return numbers.get(role).read(cell(role, cells));
    }

    double mjd(List<String> cells) {
        return epochs.orElseThrow().mjd(cells);
    }

    double limitMjd(Role role, List<String> cells) {
        return limits.get(role).mjd(cell(role, cells));
    }
}
