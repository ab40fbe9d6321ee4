package org.blr.io.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The line that names a table's columns. */
public final class Header {
    private static final int LONGEST = 4000;
    private static final int MOST_WORDS_IN_HEADING = 3;

    /** Letters that mean a part of an epoch only after the part before, as in y, m, d, h, m, s. */
    private static final Map<String, Role> NEXT_PART = Map.of(
            "YEAR m", Role.MONTH,
            "MONTH d", Role.DAY,
            "DAY h", Role.HOUR,
            "DAY_OF_YEAR h", Role.HOUR,
            "HOUR m", Role.MINUTE,
            "HOUR mm", Role.MINUTE,
            "MINUTE s", Role.SECOND);

    private final Separator separator;
    private final List<Heading> headings;

    private Header(Separator separator, List<Heading> headings) {
        this.separator = separator;
        this.headings = new ArrayList<>(headings);
        this.headings.replaceAll(this::inContext);
    }

    /** Empty unless the line has the columns that are wanted, and is no mere sentence with those words. */
    static Optional<Header> parse(String line, Predicate<Header> wanted, boolean ofList) {
        if (line.length() > LONGEST) {
            return Optional.empty();
        }
        String text = line.replaceFirst("^ *[#%*!$]+ *", "");
        boolean unitShowsHeader = !ofList || text.equals(line);
        return Arrays.stream(Separator.values())
                .map(separator -> split(separator, text))
                .filter(header -> wanted.test(header) && !header.isProse(unitShowsHeader))
                .max(Comparator.comparingLong(Header::known));
    }

    /** What a list without a header is taken to have. */
    static Header implied(List<Role> roles) {
        return new Header(
                Separator.TAB,
                IntStream.range(0, roles.size())
                        .mapToObj(i -> new Heading(i, "", "", roles.get(i), Double.NaN))
                        .toList());
    }

    private static Header split(Separator separator, String text) {
        List<String> cells = new ArrayList<>();
        try {
            for (String cell : separator.split(text)) {
                if (separator == Separator.BLANKS && !cells.isEmpty() && cell.matches("[\\[(].*|[^\\[(]*[\\])]|[12]")) {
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

    /** The headings before this one have been through here already. */
    private Heading inContext(Heading heading) {
        int at = heading.index();
        String next = at + 1 < headings.size() ? headings.get(at + 1).name() : "";
        Role part = at == 0 ? null : NEXT_PART.get(headings.get(at - 1).role() + " " + heading.name());
        if (part != null && !heading.hasUnit()) {
            return heading.as(part);
        }
        return switch (heading.name()) {
            case "y" -> next.equals("m") && !heading.hasUnit() ? heading.as(Role.YEAR) : heading;
            case "name" -> has(Role.LENGTH) && !has(Role.BASELINE) ? heading.as(Role.BASELINE) : heading;
            case "start", "from" -> has(Role.VELOCITY_X) ? heading.as(Role.VALID_FROM) : heading;
            case "to" -> has(Role.VELOCITY_X) ? heading.as(Role.VALID_TO) : heading;
            default -> heading;
        };
    }

    private long known() {
        return headings.stream().filter(heading -> heading.role() != null).count();
    }

    /** Between blanks, a header shows a unit or starts with all its known columns. Between commas, its cells are short. */
    private boolean isProse(boolean unitShowsHeader) {
        if (unitShowsHeader && headings.stream().anyMatch(heading -> heading.role() != null && heading.hasUnit())) {
            return false;
        }
        return separator == Separator.BLANKS
                ? headings.stream().limit(known()).anyMatch(heading -> heading.role() == null)
                : 2 * known() < headings.size()
                        && headings.stream().anyMatch(one -> one.text().split(" ").length > MOST_WORDS_IN_HEADING);
    }

    /** Some tables put their units on a row of their own. Empty if these cells are not such a row. */
    Optional<Header> withUnits(List<String> cells) {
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

    /** Whether it has a column for each of these. An epoch may come in parts. */
    public boolean has(Role... roles) {
        return Arrays.stream(roles)
                .allMatch(role -> role == Role.EPOCH
                        ? Stream.of(Role.EPOCH, Role.YEAR, Role.DAY, Role.TIME)
                                .anyMatch(part -> !all(part).isEmpty())
                        : !all(role).isEmpty());
    }

    /** Those of these roles that it has. */
    public Set<Role> among(Role... roles) {
        Set<Role> found = EnumSet.noneOf(Role.class);
        Arrays.stream(roles).filter(this::has).forEach(found::add);
        return found;
    }

    /** The same roles. Throws {@code IllegalArgumentException} at the first that it lacks. */
    public Set<Role> require(Role... roles) {
        for (Role role : roles) {
            if (!has(role)) {
                throw new IllegalArgumentException("it has no column '" + role.usualName() + "'");
            }
        }
        return among(roles);
    }

    /** Whether it is meant for a table of lengths, positions or repeatabilities, though it may lack a column. */
    public boolean isOfResults() {
        return has(Role.LENGTH) && (has(Role.WRMS) || known() >= 3)
                || has(Role.X, Role.Y, Role.Z, Role.STATION) && known() > 4;
    }

    /** The columns of one role, with the one that counts first. */
    List<Heading> all(Role role) {
        return headings.stream()
                .filter(heading -> heading.role() == role)
                .sorted(Comparator.comparing((Heading heading) -> role.needsUnit() && !heading.hasUnit())
                        .thenComparing(heading -> role.rank(heading.name()), Integer::compareUnsigned)
                        .thenComparingDouble(Heading::mmPerUnit))
                .toList();
    }

    /** Throws {@code IllegalArgumentException} if two columns have an equal claim. */
    Optional<Heading> column(Role role) {
        List<Heading> all = all(role);
        if (all.size() > 1
                && all.get(0).name().equals(all.get(1).name())
                && Double.compare(all.get(0).mmPerUnit(), all.get(1).mmPerUnit()) == 0) {
            throw new IllegalArgumentException(
                    "two columns are headed '" + all.getFirst().text() + "'");
        }
        return all.stream().findFirst();
    }

    Separator separator() {
        return separator;
    }

    List<Heading> headings() {
        return headings;
    }
}
