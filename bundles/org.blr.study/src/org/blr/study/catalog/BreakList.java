package org.blr.study.catalog;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blr.base.support.Names;
import org.blr.io.cells.Cells;
import org.blr.io.cells.Dates;
import org.blr.io.cells.Header;
import org.blr.io.cells.ListKind;
import org.blr.io.cells.Role;
import org.blr.study.identity.StationDirectory;

/** Rows of a station and a date, which a remark may follow. */
final class BreakList implements ListKind {
    /** A length or a coordinate, which shows a listing of results. No remark on a break has one. */
    private static final String MEASUREMENT = "-?(?!24\\d{5}\\.)\\d{6,}\\.\\d+";

    private final Entries entries;
    private final StationDirectory known = new StationDirectory(List.of());

    BreakList(Entries entries) {
        this.entries = entries;
    }

    @Override
    public boolean isHeader(Header header) {
        return StationWords.areIn(header) && header.has(Role.EPOCH) && !header.isOfResults();
    }

    @Override
    public Set<Role> columns(Header header) {
        return header.among(Role.STATION, Role.CDP, Role.CODE, Role.EPOCH);
    }

    @Override
    public List<Role> impliedColumns() {
        return List.of(Role.STATION, Role.CDP, Role.EPOCH);
    }

    @Override
    public String expected() {
        return "STATION DATE, with the date as 2002-11-03";
    }

    /** A date of the calendar counts before a number, which may be the station's own. */
    @Override
    public Optional<List<String>> arrange(List<String> cells) {
        if (cells.stream().anyMatch(cell -> cell.matches(MEASUREMENT))) {
            return Optional.empty();
        }
        return IntStream.range(0, cells.size())
                .filter(at -> Dates.cellsOfDate(cells, at) > 0)
                .boxed()
                .findFirst()
                .flatMap(at -> around(cells, at, Dates.cellsOfDate(cells, at)))
                .filter(row -> row.getFirst().matches("(?!.*(?<!\\d)\\d{5}(?![\\dSM])).*"))
                .or(() -> IntStream.range(0, cells.size())
                        .filter(at -> isWholeEpoch(cells, at))
                        .mapToObj(at -> around(cells, at, 1))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    /** A number beside other words could be a part of a date that is written in another way. */
    private static boolean isWholeEpoch(List<String> cells, int at) {
        boolean year = cells.get(at).matches("\\d{4}([.,]\\d*)?");
        return Cells.isEpochNumber(cells.get(at))
                && (!year || at == 1 && cells.get(at).matches("(19|20|21).*"))
                && (at == 0 || at + 1 == cells.size() || !cells.get(at + 1).matches("\\d+|\\d\\d?:.*"));
    }

    /** The station stands before the date or, if that is first, right after it. */
    private static Optional<List<String>> around(List<String> cells, int at, int count) {
        List<String> words = at > 0 ? cells.subList(0, at) : cells.subList(count, Math.min(count + 1, cells.size()));
        return StationWords.of(words)
                .map(station ->
                        List.of(station.name(), station.cdp(), String.join(" ", cells.subList(at, at + count))));
    }

    @Override
    public void read(Cells row) {
        StationWords station = StationWords.of(row);
        Optional<String> cdp = Names.cdp(station.cdp());
        List<String> numbers = known.withName(station.name()).stream()
                .flatMap(one -> one.cdp().stream())
                .toList();
        if (cdp.isPresent() && !numbers.isEmpty() && !numbers.contains(cdp.get())) {
            throw new IllegalArgumentException(
                    "the name and the number disagree, for " + station.name() + " is " + numbers.getFirst());
        }
        entries.addBreak(new Entries.Jump(station.name(), cdp, row.mjd(), Optional.empty(), row.line()));
    }
}
