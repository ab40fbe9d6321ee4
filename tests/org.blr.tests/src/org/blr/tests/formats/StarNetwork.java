package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Positions;
import org.blr.tests.support.Outcome;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Normal equations whose solution is known in closed form. The vector from the first station to each other is observed
 * once, to 2 mm, so those lengths come out as observed whatever datum is free.
 */
final class StarNetwork {
    static final double SIGMA_MM = 2;
    static final int STATIONS = Sites.ALL.size();
    private static final String DATA_EPOCH = "24:003:21600";
    private static final double YEARS = 20;

    /** Exactly that many years before the data. */
    private static final String FRAME_EPOCH = "04:003:21600";

    private final List<String> labels = new ArrayList<>();
    private final List<Double> apriori = new ArrayList<>();
    private final List<Map<Integer, Double>> partials = new ArrayList<>();
    private final List<Double> misclosures = new ArrayList<>();

    /**
     * @param freeTurns the axes about which Earth orientation is estimated, so that the network may rotate
     * @param moving whether the parameters are positions of long ago and their velocities
     */
    StarNetwork(List<Position> freeTurns, boolean moving) {
        for (int i = 0; i < 3 * STATIONS; i++) {
            addParameter(
                    "STA",
                    i,
                    moving ? FRAME_EPOCH : DATA_EPOCH,
                    "m",
                    Sites.ALL.get(i / 3).position().toArray()[i % 3] - (moving ? YEARS * velocityM(i) : 0));
        }
        for (int i = 0; moving && i < 3 * STATIONS; i++) {
            addParameter("VEL", i, FRAME_EPOCH, "m/y", velocityM(i));
            observe(Map.of(3 * STATIONS + i, 1.0), 1e-3 * Math.cos(i), 1e-3);
        }
        int firstTurn = labels.size();
        for (int k = 0; k < freeTurns.size(); k++) {
            labels.add("XPO    ---- --    " + k + " " + DATA_EPOCH + " mas  2");
            apriori.add(0.0);
        }
        for (int i = 3; i < 3 * STATIONS; i++) {
            Map<Integer, Double> row = new HashMap<>(Map.of(i, 1.0, i % 3, -1.0));
            if (moving) {
                row.putAll(Map.of(3 * STATIONS + i, YEARS, 3 * STATIONS + i % 3, -YEARS));
            }
            double[] turned = Positions.rigidMotions(aprioriVector(i / 3), i % 3);
            for (int k = 0; k < freeTurns.size(); k++) {
                row.put(firstTurn + k, freeTurns.get(k).dot(new Position(turned[3], turned[4], turned[5])));
            }
            observe(row, offsetM(i), SIGMA_MM / 1000);
        }
    }

    private static double velocityM(int coordinate) {
        return 0.05 * Math.cos(3.0 * coordinate);
    }

    private static double offsetM(int coordinate) {
        return 0.03 * Math.sin(7.0 * coordinate);
    }

    private static Position aprioriVector(int station) {
        return Sites.ALL.get(station).position().minus(Sites.ALL.getFirst().position());
    }

    private void addParameter(String type, int coordinate, String epoch, String unit, double value) {
        labels.add(String.format(
                Locale.ROOT,
                "%s%c   %s  A    1 %s %-4s 2",
                type,
                'X' + coordinate % 3,
                Sites.ALL.get(coordinate / 3).cdp(),
                epoch,
                unit));
        apriori.add(value);
    }

    private void observe(Map<Integer, Double> row, double misclosure, double sigma) {
        partials.add(row.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, partial -> partial.getValue() / sigma)));
        misclosures.add(misclosure / sigma);
    }

    /** Ties a station to its a priori position. */
    StarNetwork holding(int station, double sigmaM) {
        IntStream.range(3 * station, 3 * station + 3).forEach(i -> observe(Map.of(i, 1.0), 0, sigmaM));
        return this;
    }

    /** Forgets the observations of a station. */
    StarNetwork without(int station) {
        partials.replaceAll(row -> row.keySet().stream().anyMatch(i -> i / 3 == station) ? Map.of() : row);
        return this;
    }

    static void assertObserved(Outcome outcome, int stations) {
        for (int station = 1; station < stations; station++) {
            Position observed = aprioriVector(station)
                    .plus(new Position(offsetM(3 * station), offsetM(3 * station + 1), offsetM(3 * station + 2)));
            assertArrayEquals(
                    new double[] {1000 * observed.normM(), SIGMA_MM},
                    outcome.length(Sites.ALL.getFirst().name() + "/"
                            + Sites.ALL.get(station).name()),
                    1e-3);
        }
    }

    private RealMatrix design() {
        RealMatrix design = MatrixUtils.createRealMatrix(partials.size(), labels.size());
        IntStream.range(0, partials.size())
                .forEach(row -> partials.get(row).forEach((column, value) -> design.setEntry(row, column, value)));
        return design;
    }

    RealMatrix normal() {
        return design().transposeMultiply(design());
    }

    double[] rightSide() {
        return design().preMultiply(
                        misclosures.stream().mapToDouble(Double::doubleValue).toArray());
    }

    String aprioriBlock() {
        return parameters("APRIORI", i -> number(apriori.get(i)) + " 0.00000e+00");
    }

    String normalBlocks() {
        double[] right = rightSide();
        return parameters("NORMAL_EQUATION_VECTOR", i -> number(right[i]))
                + matrix("NORMAL_EQUATION_MATRIX L", normal());
    }

    /** For equations that have a datum. */
    String estimatesBlock() {
        RealMatrix covariance = MatrixUtils.inverse(normal());
        double[] shift = covariance.operate(rightSide());
        return parameters(
                "ESTIMATE",
                i -> number(apriori.get(i) + shift[i])
                        + String.format(Locale.ROOT, " %11.5e", Math.sqrt(covariance.getEntry(i, i))));
    }

    private String parameters(String name, IntFunction<String> values) {
        return block(
                name,
                IntStream.range(0, labels.size())
                        .mapToObj(i -> String.format(Locale.ROOT, " %5d %s%s", i + 1, labels.get(i), values.apply(i))));
    }

    static String matrix(String name, RealMatrix matrix) {
        return block(
                name,
                IntStream.range(0, matrix.getRowDimension())
                        .boxed()
                        .flatMap(row -> IntStream.rangeClosed(0, row)
                                .mapToObj(column -> String.format(
                                        Locale.ROOT,
                                        " %5d %5d%s",
                                        row + 1,
                                        column + 1,
                                        number(matrix.getEntry(row, column))))));
    }

    static String block(String name, Stream<String> rows) {
        return rows.collect(Collectors.joining("\n", "+SOLUTION/" + name + "\n", "\n-SOLUTION/" + name + "\n"));
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, " %21.14e", value);
    }

    static String file(String... blocks) {
        String sites = Sites.ALL.stream()
                .map(site -> " " + site.cdp() + "  A " + site.domes() + " R " + site.name() + "\n")
                .collect(Collectors.joining());
        return "%=SNX 2.02 SIM 24:010:34200 SIM 24:002:64800 24:003:64800 R 00018 2 S\n+SITE/ID\n" + sites
                + "-SITE/ID\n" + String.join("", blocks) + "%ENDSNX\n";
    }
}
