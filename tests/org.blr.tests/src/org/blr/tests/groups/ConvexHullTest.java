package org.blr.tests.groups;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.blr.base.Position;
import org.blr.numerics.ConvexHull;
import org.blr.simulation.Networks;
import org.blr.study.identity.StationTable;
import org.junit.jupiter.api.Test;

class ConvexHullTest {
    private static final double SIDE_M = 2e6;

    @Test
    void aCubeKeepsItsVolumeWhateverLiesInAndOnIt() {
        List<Position> lattice = new ArrayList<>();
        for (int i = 0; i < 27; i++) {
            lattice.add(new Position(i % 3, i / 3 % 3, i / 9).times(SIDE_M / 2));
        }
        lattice.addAll(List.copyOf(lattice));
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Collections.shuffle(lattice, random);
            assertEquals(1, ConvexHull.volumeM3(lattice) / Math.pow(SIDE_M, 3), 1e-12);
        }
    }

    @Test
    void flatNetworksHaveNone() {
        Position a = new Position(0, 0, 6e6);
        Position b = new Position(1e6, 0, 6e6);
        Position c = new Position(0, 1e6, 6e6);
        assertEquals(0, ConvexHull.volumeM3(List.of(a, b, c)));
        assertEquals(0, ConvexHull.volumeM3(List.of(a, b, c, new Position(3e6, 2e6, 6e6))));
        assertEquals(0, ConvexHull.volumeM3(List.of(a, b, a, b)));
        assertEquals(0, ConvexHull.volumeM3(List.of(a, a, a, a)));
    }

    @Test
    void aDenseNetworkNearlyFillsTheEarth() {
        assertEquals(1.08321e21, ConvexHull.volumeM3(Networks.named("1000").values()), 0.007e21);
    }

    @Test
    void theOrderOfRealAntennasDoesNotMatterThoughSomeStandSideBySide() {
        List<Position> places = new ArrayList<>(StationTable.all().stream()
                .flatMap(station -> station.place().stream())
                .toList());
        double volumeM3 = ConvexHull.volumeM3(places);
        Random random = new Random(2);
        for (int trial = 0; trial < 20; trial++) {
            Collections.shuffle(places, random);
            assertEquals(1, ConvexHull.volumeM3(places) / volumeM3, 1e-8);
        }
    }
}
