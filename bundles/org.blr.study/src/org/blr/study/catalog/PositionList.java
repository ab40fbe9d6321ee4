package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.io.cells.Cells;
import org.blr.io.cells.Dates;
import org.blr.io.cells.Header;
import org.blr.io.cells.ListKind;
import org.blr.io.cells.Role;
import org.blr.study.identity.KnownStation;
import org.blr.study.identity.StationDirectory;

/** Rows of a station and its X, Y and Z, perhaps with a velocity and an epoch. So are sked's and Solve's catalogues. */
final class PositionList implements ListKind {
    private static final double FASTEST_M_PER_YEAR = 0.5;

    private final Entries entries;
    private final StationDirectory known = new StationDirectory(List.of());
    private final Map<List<Object>, Position> listed = new HashMap<>();

    PositionList(Entries entries) {
        this.entries = entries;
    }

    /** Positions with sessions, or with epochs and errors but no velocities, are results. */
    @Override
    public boolean isHeader(Header header) {
        return StationWords.areIn(header)
                && header.has(Role.X, Role.Y, Role.Z)
                && !header.has(Role.SESSION)
                && (header.has(Role.VELOCITY_X) || !header.has(Role.EPOCH, Role.SIGMA_X));
    }

    @Override
    public Set<Role> columns(Header header) {
        Set<Role> roles =
                header.among(Role.STATION, Role.CDP, Role.CODE, Role.X, Role.Y, Role.Z, Role.VALID_FROM, Role.VALID_TO);
        if (header.has(Role.VELOCITY_X)) {
            roles.addAll(header.require(Role.VELOCITY_X, Role.VELOCITY_Y, Role.VELOCITY_Z));
            roles.addAll(header.among(Role.EPOCH));
        }
        return roles;
    }

    @Override
    public List<Role> impliedColumns() {
        return List.of(
                Role.STATION,
                Role.X,
                Role.Y,
                Role.Z,
                Role.VELOCITY_X,
                Role.VELOCITY_Y,
                Role.VELOCITY_Z,
                Role.EPOCH,
                Role.VALID_FROM);
    }

    @Override
    public String expected() {
        return "STATION X Y Z, in metres";
    }

    /** A station's own number may stand before its position, and pass for a first coordinate. */
    @Override
    public Optional<List<String>> arrange(List<String> cells) {
        return IntStream.range(1, cells.size() - 2)
                .filter(at -> isPosition(cells.subList(at, at + 3)))
                .filter(at -> !cells.get(at).matches("\\d{1,4}")
                        || at + 3 == cells.size()
                        || !(Math.abs(Cells.plainNumber(cells.get(at + 3))) > 1000))
                .boxed()
                .findFirst()
                .flatMap(at -> StationWords.of(cells.subList(0, at)).map(station -> {
                    List<String> row = new ArrayList<>(cells.subList(at, at + 3));
                    row.addFirst(station.name());
                    row.addAll(afterPosition(cells.subList(at + 3, cells.size())));
                    return row;
                }));
    }

    /** One in a wrong unit counts, so that the mistake can be named, but an MJD does not. Solve lists the Earth's centre. */
    private static boolean isPosition(List<String> cells) {
        double norm = vector(cells).normM();
        return norm > 1e5
                || new Position(1000 * norm, 0, 0).isNearSurface()
                || norm == 0 && cells.getFirst().equals("0.0");
    }

    private static Position vector(List<String> cells) {
        return new Position(
                Cells.plainNumber(cells.get(0)), Cells.plainNumber(cells.get(1)), Cells.plainNumber(cells.get(2)));
    }

    /** Three small numbers are a velocity, and not errors, if an epoch follows. Solve gives the day from which a row holds. */
    private static List<String> afterPosition(List<String> rest) {
        if (rest.size() > 3
                && vector(rest).normM() < FASTEST_M_PER_YEAR
                && (Cells.isEpochNumber(rest.get(3)) || Dates.cellsOfDate(rest.subList(3, 4), 0) > 0)) {
            return rest.subList(0, 4);
        }
        if (rest.size() > 2 && String.join(" ", rest.subList(0, 3)).matches("\\d\\d (0[1-9]|1[0-2]) [0-3]\\d")) {
            return List.of(
                    "",
                    "",
                    "",
                    "",
                    Epochs.fullYear(Integer.parseInt(rest.get(0))) + "-" + rest.get(1) + "-" + rest.get(2));
        }
        return List.of();
    }

    @Override
    public void read(Cells row) {
        String written = StationWords.of(row).name();
        String name = known.withDomes(written).stream()
                .map(KnownStation::name)
                .findFirst()
                .orElse(written);
        Position position = new Position(row.metres(Role.X), row.metres(Role.Y), row.metres(Role.Z));
        if (position.normM() == 0) {
            entries.note(row.line(), "a station at the Earth's centre is skipped: " + name);
            return;
        }
        Span span = new Span(row.limitMjd(Role.VALID_FROM), row.limitMjd(Role.VALID_TO));
        Optional<Position> velocity = velocity(row);
        double epochMjd = velocity.isPresent() && row.hasValue(Role.EPOCH) ? row.mjd() : Double.NaN;
        entries.addSegment(new Segment(name, span, epochMjd, position, velocity));
        Position earlier = listed.put(List.of(name, span), position);
        if (earlier != null && !earlier.equals(position)) {
            entries.warn(row.line(), "a station is listed twice, and the later row counts: " + name);
        }
    }

    private Optional<Position> velocity(Cells row) {
        if (!row.hasValue(Role.VELOCITY_X)) {
            return Optional.empty();
        }
        Position velocity =
                new Position(row.metres(Role.VELOCITY_X), row.metres(Role.VELOCITY_Y), row.metres(Role.VELOCITY_Z));
        if (velocity.normM() >= FASTEST_M_PER_YEAR) {
            entries.warn(
                    row.line(), "a velocity is too large for m/y, and is not used: give its unit, as in 'vx [mm/y]'");
        }
        return Optional.of(velocity).filter(given -> given.normM() < FASTEST_M_PER_YEAR);
    }
}
