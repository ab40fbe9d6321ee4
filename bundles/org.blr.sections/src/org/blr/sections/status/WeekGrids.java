package org.blr.sections.status;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.report.text.Sheet;
import org.blr.report.text.WeekGrid;
import org.blr.results.status.Attendance;
import org.blr.results.status.NetworkStatus;
import org.blr.results.status.StationStatus;
import org.blr.sections.common.Words;

/** Stations by weeks. A week shows the worst of its sessions, and its note names them all. */
final class WeekGrids {
    private static final int NETWORK_YEARS = 3;
    private static final int STATION_YEARS = 6;

    /** Weeks start on Monday, and the first holds 1 January. So no session moves into another year, as with ISO weeks. */
    private static final TemporalField WEEK = WeekFields.of(DayOfWeek.MONDAY, 1).weekOfYear();

    private record Entry(LocalDate day, String session, Attendance attendance) {
        Entry(double epochMjd, String session, Attendance attendance) {
            this(LocalDate.ofInstant(Epochs.instant(epochMjd), ZoneOffset.UTC), session, attendance);
        }
    }

    private WeekGrids() {}

    /** One grid for each of the last years, the latest first. */
    static Sheet.Part ofNetwork(NetworkStatus network) {
        SortedMap<Integer, List<WeekGrid.Row>> years = new TreeMap<>(Comparator.reverseOrder());
        network.stations()
                .forEach(station -> byYear(station)
                        .forEach((year, entries) -> years.computeIfAbsent(year, key -> new ArrayList<>())
                                .add(row(station.name(), entries))));
        return Sheet.Part.ofGrids(
                "Stations by weeks",
                years.size() > NETWORK_YEARS
                        ? List.of("These are the last " + NETWORK_YEARS + " of " + years.size()
                                + " years. station_sessions.csv has every session.")
                        : List.of(),
                years.entrySet().stream()
                        .limit(NETWORK_YEARS)
                        .map(year -> grid(year.getKey().toString(), year.getValue()))
                        .toList());
    }

    /** A row for each of its last years, the latest first. */
    static List<WeekGrid> ofStation(StationStatus station) {
        List<WeekGrid.Row> rows = byYear(station).entrySet().stream()
                .limit(STATION_YEARS)
                .map(year -> row(year.getKey().toString(), year.getValue()))
                .toList();
        return rows.isEmpty() ? List.of() : List.of(grid("", rows));
    }

    private static SortedMap<Integer, List<Entry>> byYear(StationStatus station) {
        return Stream.concat(
                        station.sessions().stream()
                                .map(one -> new Entry(one.epochMjd(), Words.name(one.session()), one.attendance())),
                        station.absences().stream().map(one -> new Entry(one.epochMjd(), one.code(), one.attendance())))
                .sorted(Comparator.comparing(Entry::day))
                .collect(Collectors.groupingBy(
                        entry -> entry.day.getYear(),
                        () -> new TreeMap<>(Comparator.reverseOrder()),
                        Collectors.toList()));
    }

    private static WeekGrid.Row row(String label, List<Entry> entries) {
        return new WeekGrid.Row(
                label,
                entries.stream()
                        .collect(Collectors.groupingBy(
                                entry -> Math.min(WeekGrid.WEEKS, entry.day.get(WEEK)),
                                Collectors.collectingAndThen(Collectors.toList(), WeekGrids::cell))));
    }

    private static WeekGrid.Cell cell(List<Entry> week) {
        return new WeekGrid.Cell(
                shade(Collections.min(week, Comparator.comparing(Entry::attendance)).attendance),
                week.stream()
                        .map(entry -> entry.day + " " + entry.session + ": " + StatusWords.of(entry.attendance))
                        .collect(Collectors.joining("; ")));
    }

    private static WeekGrid grid(String corner, List<WeekGrid.Row> rows) {
        SortedMap<WeekGrid.Shade, String> legend = new TreeMap<>(Map.of(WeekGrid.Shade.BLANK, "absent"));
        for (Attendance attendance : Attendance.values()) {
            legend.merge(shade(attendance), StatusWords.of(attendance), (one, other) -> one + ", or " + other);
        }
        Set<WeekGrid.Shade> used = rows.stream()
                .flatMap(row -> row.cells().values().stream())
                .map(WeekGrid.Cell::shade)
                .collect(Collectors.toSet());
        legend.keySet().removeIf(shade -> shade != WeekGrid.Shade.BLANK && !used.contains(shade));
        return new WeekGrid(corner, rows, legend);
    }

    private static WeekGrid.Shade shade(Attendance attendance) {
        return switch (attendance) {
            case UNUSUAL, FAILED -> WeekGrid.Shade.ALARM;
            case POOR_DATA -> WeekGrid.Shade.WARNING;
            case UNUSUAL_SESSION -> WeekGrid.Shade.DOUBT;
            case DROPPED -> WeekGrid.Shade.DARK;
            case MISSING -> WeekGrid.Shade.OUTLINED;
            case NORMAL -> WeekGrid.Shade.GOOD;
            case EXCLUDED, UNTESTED -> WeekGrid.Shade.NEUTRAL;
        };
    }
}
