package org.blr.study.catalog;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blr.base.Position;
import org.blr.base.support.Positions;

/** The positions and velocities in one block of a SINEX frame. */
final class SinexPositions {
    /** @param solution the point code and the number of the segment */
    record Key(String code, String solution) {
        static Key of(String code, String pointAndNumber) {
            return new Key(code, pointAndNumber.replaceAll("\\s|(?<!\\d)0+(?=\\d)", ""));
        }
    }

    private static final int EPOCH = 6;

    /** X, Y and Z, their velocities and the epoch. NaN stands for what has not been read. */
    private final Map<Key, double[]> values = new LinkedHashMap<>();

    static boolean isType(String type) {
        return type.matches("(STA|VEL)[XYZ]");
    }

    void read(String type, Key key, double epochMjd, String unit, double value) {
        boolean velocity = type.startsWith("VEL");
        if (velocity && !unit.matches("(?i)m/(y|yr|a)")) {
            throw new IllegalArgumentException("a velocity must be in m/y, and is in " + unit);
        }
        double[] own = values.computeIfAbsent(key, unused -> {
            double[] unread = new double[EPOCH + 1];
            Arrays.fill(unread, Double.NaN);
            return unread;
        });
        own[(velocity ? 3 : 0) + type.charAt(3) - 'X'] = value;
        own[EPOCH] = velocity ? own[EPOCH] : epochMjd;
    }

    boolean has(Key key) {
        return values.containsKey(key);
    }

    /** A priori values serve only for a station that has no estimates. */
    void fillFrom(SinexPositions apriori) {
        Set<String> estimated = values.keySet().stream().map(Key::code).collect(Collectors.toSet());
        apriori.values.keySet().removeIf(key -> estimated.contains(key.code()));
        values.putAll(apriori.values);
    }

    void addTo(Entries entries, Function<Key, Span> spans) {
        values.forEach((key, own) -> {
            Position position = new Position(own[0], own[1], own[2]);
            long velocities =
                    Arrays.stream(own, 3, EPOCH).filter(Double::isFinite).count();
            if (Double.isNaN(position.normM())) {
                entries.warn(0, "a position lacks a coordinate: " + key.code());
            } else if (!position.isNearSurface()) {
                entries.warn(0, Positions.unitMistake(position, key.code()));
            } else if (velocities % 3 != 0) {
                entries.warn(0, "a station lacks a part of its velocity: " + key.code());
            } else {
                Optional<Position> velocity =
                        velocities == 0 ? Optional.empty() : Optional.of(new Position(own[3], own[4], own[5]));
                entries.addSegment(new Segment(key.code(), spans.apply(key), own[EPOCH], position, velocity));
            }
        });
    }
}
