package org.blr.io.cells;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The line that names a table's columns. */
public record Header(Separator separator, List<Heading> headings) {
    private static final int LONGEST = 4000;
    private static final Pattern HINT = Pattern.compile("(?i)len|dist|baseline|rms|blr|repeat|\\b[lx]|sigma");

    public enum Kind {
        LENGTHS,
        POSITIONS,
        REPEATABILITIES
    }

    /** Empty unless the line has enough known columns to be meant as a header. */
    public static Optional<Header> parse(String line) {
        if (line.length() > LONGEST || !HINT.matcher(line).find()) {
            return Optional.empty();
        }
        String text = line.replaceFirst("^ *[#%*!]+ *", "");
        Header best = null;
        for (Separator separator : Separator.values()) {
            Header header = split(separator, text);
            if (header.isPlausible() && (best == null || header.known() > best.known())) {
                best = header;
            }
        }
        return Optional.ofNullable(best);
    }

    private static Header split(Separator separator, String text) {
        List<String> cells = new ArrayList<>();
        try {
            for (String cell : separator.split(text)) {
                if (separator == Separator.BLANKS && !cells.isEmpty() && cell.matches("[\\[(].*|[12]")) {
                    cells.add(cells.removeLast() + " " + cell);
                } else {
                    cells.add(cell);
                }
            }
        } catch (IllegalArgumentException e) {
            cells.clear();
        }
        return new Header(
                separator,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> Heading.of(i, cells.get(i)))
                        .toList());
    }

    private long known() {
        return headings.stream().filter(heading -> heading.role() != null).count();
    }

    /** Prose has such words too, so between blanks a header must show a unit or little else. */
    private boolean isPlausible() {
        boolean hasUnit = headings.stream().anyMatch(heading -> heading.role() != null && heading.mmPerUnit() > 0);
        boolean prose =
                !hasUnit && (separator == Separator.BLANKS ? known() < headings.size() : 2 * known() < headings.size());
        boolean lengths = has(Role.LENGTH) && (has(Role.WRMS) || known() >= 3);
        return !prose && (lengths || has(Role.X) && has(Role.Y) && has(Role.Z) && has(Role.STATION) && known() > 4);
    }

    /** Some tables put their units on a row of their own. Empty if these cells are not such a row. */
    public Optional<Header> withUnits(List<String> cells) {
        if (cells.size() > headings.size()
                || cells.stream().noneMatch(Heading::isUnit)
                || cells.stream().anyMatch(cell -> cell.matches(".*\\d.*"))) {
            return Optional.empty();
        }
        return Optional.of(new Header(
                separator,
                headings.stream()
                        .map(heading ->
                                heading.index() < cells.size() ? heading.withUnit(cells.get(heading.index())) : heading)
                        .toList()));
    }

    public boolean has(Role role) {
        return headings.stream().anyMatch(heading -> heading.role() == role);
    }

    public Kind kind() {
        if (!has(Role.LENGTH)) {
            return Kind.POSITIONS;
        }
        return has(Role.WRMS) && !(has(Role.EPOCH) && has(Role.SIGMA)) ? Kind.REPEATABILITIES : Kind.LENGTHS;
    }

    /** The column for each role. Throws {@code IllegalArgumentException} where one is missing or in doubt. */
    public Map<Role, Heading> columns() {
        Map<Role, Heading> columns = new EnumMap<>(Role.class);
        headings.stream()
                .filter(heading -> heading.role() != null)
                .forEach(heading -> columns.merge(heading.role(), heading, Header::preferred));
        if (!has(Role.EPOCH) && has(Role.TIME)) {
            columns.put(Role.EPOCH, columns.remove(Role.TIME));
        }
        if (!has(Role.BASELINE)
                && has(Role.STATION)
                && columns.get(Role.STATION).name().equals("name")) {
            columns.put(Role.BASELINE, columns.get(Role.STATION));
        }
        List<Role> stations = has(Role.STATION1) || has(Role.STATION2) || !columns.containsKey(Role.BASELINE)
                ? List.of(Role.STATION1, Role.STATION2)
                : List.of(Role.BASELINE);
        List<Role> used = new ArrayList<>(
                switch (kind()) {
                    case LENGTHS ->
                        Stream.concat(Stream.of(Role.EPOCH, Role.LENGTH, Role.SIGMA), stations.stream())
                                .toList();
                    case POSITIONS ->
                        List.of(
                                Role.EPOCH,
                                Role.STATION,
                                Role.X,
                                Role.Y,
                                Role.Z,
                                Role.SIGMA_X,
                                Role.SIGMA_Y,
                                Role.SIGMA_Z);
                    case REPEATABILITIES -> List.of(Role.LENGTH, Role.WRMS);
                });
        for (Role role : used) {
            if (!columns.containsKey(role)) {
                throw new IllegalArgumentException(
                        "it has no column '" + role.usualName() + (role.needsUnit() ? "_mm'" : "'"));
            }
        }
        used.addAll(
                kind() == Kind.REPEATABILITIES ? List.of(Role.SIGMA, Role.SESSIONS) : List.of(Role.SESSION, Role.TIME));
        used.addAll(kind() == Kind.REPEATABILITIES && columns.keySet().containsAll(stations) ? stations : List.of());
        columns.keySet().retainAll(used);
        columns.forEach(Header::checkUnit);
        return columns;
    }

    private static void checkUnit(Role role, Heading heading) {
        if (role.needsUnit() && Double.isNaN(heading.mmPerUnit())) {
            throw new IllegalArgumentException("the column '" + heading.text() + "' names no unit; head it "
                    + heading.name() + "_mm, _cm, _m or _km");
        }
    }

    private static Heading preferred(Heading first, Heading second) {
        Role role = first.role();
        if (role.needsUnit() && Double.isNaN(first.mmPerUnit()) != Double.isNaN(second.mmPerUnit())) {
            return Double.isNaN(first.mmPerUnit()) ? second : first;
        }
        if (first.name().equals(second.name()) && Double.compare(first.mmPerUnit(), second.mmPerUnit()) == 0) {
            throw new IllegalArgumentException("two columns are headed '" + first.text() + "'");
        }
        int order = Integer.compareUnsigned(role.rank(first.name()), role.rank(second.name()));
        return order < 0 || order == 0 && first.mmPerUnit() < second.mmPerUnit() ? first : second;
    }
}
