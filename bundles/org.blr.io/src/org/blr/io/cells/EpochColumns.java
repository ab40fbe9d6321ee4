package org.blr.io.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.io.text.NumberScanner;

/** Puts an epoch together from all the columns that hold a part of it. */
final class EpochColumns {
    private static final int DAYS_IN_LEAP_YEAR = 366;

    private final List<List<String>> sample;
    private final Map<Role, Heading> parts = new EnumMap<>(Role.class);

    /** Those that hold whole dates. One may have the time of day that the others lack. */
    private final Map<Heading, DateColumn> dates = new LinkedHashMap<>();

    private final List<Heading> used;
    private List<String> lastCells;
    private double lastMjd;

    /** Throws {@code IllegalArgumentException} if a part of the epoch would be left unread. */
    EpochColumns(Header header, List<List<String>> sample, Consumer<String> warn, Consumer<String> note) {
        this.sample = sample;
        Stream.of(Role.values())
                .filter(Role::isPartOfEpoch)
                .forEach(role -> header.column(role).ifPresent(heading -> parts.put(role, heading)));
        List<Heading> whole = new ArrayList<>(header.all(Role.EPOCH));
        parts.remove(Role.EPOCH);
        settleDate(whole);
        whole.forEach(heading -> dates.put(heading, new DateColumn(heading, cells(heading), note)));
        if (!parts.containsKey(Role.HOUR)) {
            parts.remove(Role.MINUTE);
        }
        used = Stream.concat(whole.stream(), parts.values().stream()).toList();
        checkNeighbours(header, warn);
    }

    private List<String> cells(Heading heading) {
        return sample.stream()
                .map(heading::cell)
                .distinct()
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
    }

    private boolean all(Heading heading, String form) {
        return !cells(heading).isEmpty() && cells(heading).stream().allMatch(cell -> cell.matches(form));
    }

    /** Leaves a year among the parts only if the date is to be built from it. */
    private void settleDate(List<Heading> whole) {
        boolean subdivided = Stream.of(Role.MONTH, Role.DAY, Role.DAY_OF_YEAR).anyMatch(parts::containsKey);
        if (subdivided && !whole.isEmpty() && all(whole.getFirst(), DateColumn.YEAR.pattern())) {
            parts.putIfAbsent(Role.YEAR, whole.removeFirst());
        } else if (parts.containsKey(Role.MONTH) && !whole.isEmpty() && all(whole.getFirst(), "\\d\\d?")) {
            parts.putIfAbsent(Role.DAY, whole.removeFirst());
        }
        if (parts.containsKey(Role.DAY) && whole.isEmpty() && !all(parts.get(Role.DAY), "\\d{1,3}([.,]\\d*)?")) {
            Optional.of(parts.get(Role.DAY))
                    .filter(day -> cells(day).stream().allMatch(cell -> cell.length() > 4))
                    .ifPresent(whole::add);
        }
        if (whole.isEmpty() && subdivided) {
            requireWholeDate();
        } else {
            if (whole.isEmpty()) {
                whole.add(parts.remove(parts.containsKey(Role.YEAR) ? Role.YEAR : Role.TIME));
            }
            List.of(Role.YEAR, Role.MONTH, Role.DAY, Role.DAY_OF_YEAR).forEach(parts::remove);
        }
        // A column headed time may hold whole epochs.
        Heading time = parts.get(Role.TIME);
        if (time != null
                && all(time, ".{5,}")
                && cells(time).stream()
                        .allMatch(cell -> cell.matches("[12]\\d{3}[.,]\\d+|\\d{5,7}[.,]\\d+")
                                || cell.length() > 6 && Dates.parse(cell).isPresent())) {
            whole.add(parts.remove(Role.TIME));
        }
    }

    private void requireWholeDate() {
        if (parts.containsKey(Role.DAY) && parts.containsKey(Role.MONTH)) {
            parts.remove(Role.DAY_OF_YEAR);
        } else if (parts.containsKey(Role.DAY_OF_YEAR)) {
            List.of(Role.MONTH, Role.DAY).forEach(parts::remove);
        } else if (parts.containsKey(Role.MONTH)) {
            throw new IllegalArgumentException("its dates have a month but no column 'day'");
        } else if (cells(parts.get(Role.DAY)).stream().anyMatch(cell -> number(cell) >= 32)) {
            parts.put(Role.DAY_OF_YEAR, parts.remove(Role.DAY));
        } else {
            throw new IllegalArgumentException(
                    "its dates have a day but no column 'month'; head a day of the year 'doy'");
        }
        if (!parts.containsKey(Role.YEAR)) {
            throw new IllegalArgumentException("its dates have no column 'year'");
        }
    }

    /** A column of no known name beside the date may be its month, its day or its time. */
    private void checkNeighbours(Header header, Consumer<String> warn) {
        boolean yearAlone = !parts.containsKey(Role.YEAR) && all(used.getFirst(), "\\d{4}([.,]0*)?");
        boolean timed = Stream.of(Role.TIME, Role.HOUR, Role.SECOND).anyMatch(parts::containsKey)
                || dates.keySet().stream().anyMatch(date -> all(date, ".*:.*|\\d+[.,]\\d+"));
        for (Heading other : header.headings()) {
            if (other.role() != null || used.stream().noneMatch(own -> Math.abs(own.index() - other.index()) == 1)) {
                continue;
            }
            if (yearAlone
                    && !other.hasUnit()
                    && all(other, "\\d{1,3}|\\p{L}{3}")
                    && cells(other).stream().noneMatch(cell -> number(cell) > DAYS_IN_LEAP_YEAR)) {
                throw new IllegalArgumentException("its epochs are whole years, and the column '" + other.text()
                        + "' may be a part of them; head the parts year, month and day, or year and doy");
            }
            boolean clocks = !other.name().startsWith("dur") && all(other, "\\d\\d?:\\d\\d.*");
            boolean named = other.name().matches("h|hours|.*frac.*") && !all(other, "24");
            if (!timed && (clocks || named) || all(other, "(?i)[AP]M")) {
                warn.accept("a column that may hold the time of day is not read: if '" + other.text()
                        + "' does, write it as 18:30 under the heading time");
            }
        }
    }

    /** The columns that it reads. */
    List<Heading> used() {
        return used;
    }

    /** Throws {@code IllegalArgumentException} at cells that make no clear epoch. */
    double mjd(List<String> cells) {
        // A session's rows mostly follow each other, so its cells are read once.
        boolean same = lastCells != null;
        for (int i = 0; same && i < used.size(); i++) {
            same = used.get(i).cell(cells).equals(used.get(i).cell(lastCells));
        }
        if (!same) {
            lastMjd = read(cells);
            lastCells = cells;
        }
        return lastMjd;
    }

    private double read(List<String> cells) {
        Heading first = used.getFirst();
        double mjd = parts.containsKey(Role.YEAR)
                ? fromParts(cells)
                : dates.get(first).mjd(first.cell(cells));
        if (mjd != Math.floor(mjd)) {
            return mjd;
        }
        return dates.keySet().stream()
                .flatMapToDouble(other -> timeOf(other, cells).stream())
                .filter(timed -> timed > mjd && timed < mjd + 1)
                .findFirst()
                .orElseGet(() -> mjd + seconds(cells) / Epochs.SECONDS_PER_DAY);
    }

    /** Empty for a decimal year, which is too coarse, and for a second date that cannot be read. */
    private OptionalDouble timeOf(Heading date, List<String> cells) {
        try {
            return DateColumn.YEAR.matcher(date.cell(cells)).matches()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(dates.get(date).mjd(date.cell(cells)));
        } catch (IllegalArgumentException e) {
            return OptionalDouble.empty();
        }
    }

    private double fromParts(List<String> cells) {
        boolean counted = parts.containsKey(Role.DAY_OF_YEAR);
        double day = number(part(counted ? Role.DAY_OF_YEAR : Role.DAY, cells));
        try {
            int year = Dates.year(part(Role.YEAR, cells)
                    .replaceFirst("[.,]\\d*$|^(?=\\d$)", "")
                    .replaceFirst("^\\d$", "0$0"));
            LocalDate date = counted
                    ? LocalDate.ofYearDay(year, (int) day)
                    : LocalDate.of(year, Dates.month(part(Role.MONTH, cells).replaceFirst("[.,]0*$", "")), (int) day);
            return Epochs.mjd(date) + day % 1;
        } catch (DateTimeException e) {
            String written =
                    parts.values().stream().map(part -> part.cell(cells)).collect(Collectors.joining(" "));
            throw new IllegalArgumentException("the cells of a date make no date: '" + written + "'", e);
        }
    }

    private double seconds(List<String> cells) {
        double seconds = count(Role.HOUR, 3600, cells) + count(Role.MINUTE, 60, cells) + count(Role.SECOND, 1, cells);
        String time = part(Role.TIME, cells);
        if (!Cells.isMissing(time)) {
            Heading heading = parts.get(Role.TIME);
            boolean digits = heading.text().matches("(?i).*hhmm.*") && time.matches("\\d{1,6}");
            int width = heading.text().matches("(?i).*hhmmss.*") ? 6 : 4;
            String clock = digits
                    ? ("0".repeat(Math.max(0, width - time.length())) + time).replaceAll("\\d\\d(?=\\d)", "$0:")
                    : time;
            seconds = Dates.secondsOfClock(clock).orElseThrow(() -> notATime(heading, time));
        }
        String zone = part(Role.ZONE, cells);
        return Cells.isMissing(zone)
                ? seconds
                : seconds + Dates.secondsOfClock("0:00" + zone).orElseThrow(() -> notATime(parts.get(Role.ZONE), zone));
    }

    /** The seconds in a cell that counts hours, minutes or seconds. */
    private double count(Role role, int secondsEach, List<String> cells) {
        String cell = part(role, cells);
        double seconds = Cells.isMissing(cell)
                ? 0
                : role == Role.HOUR && cell.contains(":")
                        ? Dates.secondsOfClock(cell).orElse(Double.NaN)
                        : number(cell) * secondsEach;
        if (!(seconds >= 0 && seconds <= (role == Role.MINUTE ? 3600 : Epochs.SECONDS_PER_DAY))) {
            throw notATime(parts.get(role), cell);
        }
        return seconds;
    }

    private String part(Role role, List<String> cells) {
        return parts.containsKey(role) ? parts.get(role).cell(cells) : "";
    }

    private static double number(String cell) {
        return NumberScanner.parse(cell.replace(',', '.'));
    }

    private static IllegalArgumentException notATime(Heading heading, String cell) {
        return new IllegalArgumentException("a cell is not a time of day: " + heading.quote(cell)
                + "; write it as 18:30 UTC or 18:30+01:00, or head the column hour, hhmm or seconds");
    }
}
