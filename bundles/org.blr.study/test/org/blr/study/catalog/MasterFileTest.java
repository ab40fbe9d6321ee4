package org.blr.study.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.support.Epochs;
import org.blr.model.Studies;
import org.blr.model.study.ScheduledSession;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.study.identity.StationDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stations of a master file's sessions. Every line is made up. */
class MasterFileTest {
    @TempDir
    private Path folder;

    private Catalogues load(CatalogueKind kind, String text) throws IOException {
        return CatalogueLoader.load(Map.of(kind, List.of(Files.writeString(folder.resolve("file"), text))));
    }

    private Catalogues master(String stations, String status) throws IOException {
        return load(
                CatalogueKind.MASTER,
                "|IVS-R4|20180104|r4900|4|18:30|24:00|" + stations + " |USNO|WASH|" + status + "| XE |USNO|15|\n");
    }

    @ParameterizedTest
    @CsvSource({
        "KkWz -NyK2, 20180120, Kk Wz, Ny K2",
        "KKwz26, Wt_med, Kk Wz 26, ''",
        "-Kk, '', '', Kk",
        "WzVa -Sc, '', Wz Br Fd Hn Kp La Mk Nl Ov Pt, Sc",
        "KkWz -Ny, Cancel, '', ''"
    })
    void aSessionHasItsStationsAndThoseThatWereDropped(String field, String status, String stations, String dropped)
            throws IOException {
        Catalogues read = master(field, status);
        ScheduledSession session = read.content().getScheduledSessions().getFirst();
        assertEquals(stations, String.join(" ", session.getStations()));
        assertEquals(dropped, String.join(" ", session.getDroppedStations()));
        assertEquals("2018-01-04T18:30:00Z", Epochs.iso(session.getStartMjd()));
        assertEquals(List.of(), read.problems());
    }

    @Test
    void aSessionWhoseStationsCannotBeReadKeepsItsName() throws IOException {
        Catalogues read = master("TBD", "");
        assertEquals(
                "18JAN04XE", read.content().getScheduledSessions().getFirst().getOldName());
        assertTrue(read.problems().getFirst().message().contains("not two-letter codes"));
    }

    @Test
    void aStudyFromBeforeStationsWereKeptTakesTheSameFileAgain() throws IOException {
        Study study = Studies.empty();
        master("KkWz", "").addTo(study);
        study.getCatalogues().getFirst().setPath("elsewhere");
        study.getScheduledSessions().getFirst().setStartMjd(null);
        study.getScheduledSessions().getFirst().getStations().clear();
        master("KkWz", "").addTo(study);
        assertEquals(
                List.of(List.of("Kk", "Wz")),
                study.getScheduledSessions().stream()
                        .map(ScheduledSession::getStations)
                        .toList());
    }

    @Test
    void aListOfCodesCountsBeforeTheBuiltInTable() throws IOException {
        StationDirectory listed =
                new StationDirectory(load(CatalogueKind.STATIONS, " Kk NEW_13 99999S001 7999 a new one\n")
                        .content()
                        .getSites());
        assertEquals(Optional.of("Kk"), listed.codeOf(station("NEW_13")));
        assertEquals(Optional.empty(), listed.codeOf(station("KOKEE")));
        assertEquals(Optional.of("Wz"), listed.codeOf(station("WETTZELL")));
    }

    private static Station station(String name) {
        Station station = StudyFactory.eINSTANCE.createStation();
        station.setName(name);
        return station;
    }
}
