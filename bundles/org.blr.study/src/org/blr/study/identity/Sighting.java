package org.blr.study.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.model.rows.ReadPosition;
import org.blr.model.rows.RunRows;
import org.blr.model.rows.StationLabel;
import org.blr.model.study.Run;

/**
 * A station as some run has it. Antennas that were moved keep their number, so the place is part of it.
 *
 * @param place to the metre
 */
record Sighting(StationLabel label, Optional<Position> place) {
    /** A second monument under one code, as in 7224_B. */
    private static final Pattern CODE = Pattern.compile("([1-9]\\d{3})(_[A-Z0-9]{1,2})?");

    /** Files give this number to any antenna that has none yet. */
    private static final String PLACEHOLDER = "9999";

    /** One for each station of the run. */
    static List<Sighting> in(Run run) {
        RunRows rows = run.getRows();
        Position[] places = new Position[rows.stations().size()];
        for (ReadPosition read : rows.positions()) {
            Position at = read.position();
            places[read.station()] = new Position(Math.rint(at.xM()), Math.rint(at.yM()), Math.rint(at.zM()));
        }
        List<Sighting> all = new ArrayList<>(places.length);
        for (int i = 0; i < places.length; i++) {
            all.add(new Sighting(rows.stations().get(i), Optional.ofNullable(places[i])));
        }
        return all;
    }

    /** The name that the file is sure of. */
    Optional<String> name() {
        return Optional.of(label.written())
                .filter(written -> code(1).isEmpty() && Names.domes(written).isEmpty());
    }

    Optional<String> cdp() {
        return code(1).or(() -> label.cdp().filter(number -> !number.equals(PLACEHOLDER)));
    }

    Optional<String> domes() {
        return label.domes().or(() -> Names.domes(label.written()));
    }

    /** What tells a second monument from the first; empty text for the first. */
    String pointSuffix() {
        return code(2).orElse("");
    }

    /** NaN unless both places are known. */
    double metresFrom(Optional<Position> other) {
        return place.flatMap(own -> other.map(own::minus)).map(Position::normM).orElse(Double.NaN);
    }

    private Optional<String> code(int group) {
        boolean declaredAName = label.cdp().isEmpty() && label.description().equals(Optional.of(label.written()));
        Matcher code = CODE.matcher(label.written());
        return !declaredAName && code.matches() ? Optional.ofNullable(code.group(group)) : Optional.empty();
    }
}
