package org.blr.study.identity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.junit.jupiter.api.Test;

class StationTableTest {
    private static List<String> namesOf(String cdp) {
        return StationTable.all().stream()
                .filter(station -> station.cdp().equals(Optional.of(cdp)))
                .map(KnownStation::name)
                .toList();
    }

    @Test
    void everyEntryIsWellFormed() {
        Set<String> names = new HashSet<>();
        Set<String> codes = new HashSet<>();
        for (KnownStation station : StationTable.all()) {
            assertTrue(names.add(station.name()), station.name());
            assertTrue(
                    station.code()
                            .map(code -> code.matches("\\w\\w") && codes.add(code))
                            .orElse(true),
                    station.name());
            assertEquals(Names.station(station.name()), station.name());
            assertTrue(station.cdp().orElse("0000").matches("\\d{4}"), station.name());
            assertTrue(station.domes().orElse("00000S000").matches("\\d{5}[SM]\\d{3}"), station.name());
            assertTrue(station.place().map(Position::isNearSurface).orElse(true), station.name());
        }
    }

    @Test
    void twinsHaveNumbersOfTheirOwn() {
        assertEquals(List.of("WETTZELL"), namesOf("7224"));
        assertEquals(List.of("WETTZ13N"), namesOf("7387"));
        assertEquals(List.of("WETTZ13S"), namesOf("7388"));
    }

    @Test
    void theUsualNameOfASharedNumberComesFirst() {
        assertEquals(List.of("NRAO85_3", "VLBA85_3", "WIDE85_3"), namesOf("7214"));
        assertEquals(List.of("NOTO", "NOTOX"), namesOf("7547"));
    }
}
