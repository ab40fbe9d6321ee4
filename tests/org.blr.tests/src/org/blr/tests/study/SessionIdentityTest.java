package org.blr.tests.study;

import static org.blr.tests.study.MadeSinex.ALAMOS;
import static org.blr.tests.study.MadeSinex.ALL;
import static org.blr.tests.study.MadeSinex.KOKEE;
import static org.blr.tests.study.MadeSinex.MATERA;
import static org.blr.tests.study.MadeSinex.ONSALA;
import static org.blr.tests.study.MadeSinex.PIETOWN;
import static org.blr.tests.study.MadeSinex.TWIN;
import static org.blr.tests.study.MadeSinex.newName;
import static org.blr.tests.study.MadeSinex.oldName;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.blr.tests.study.MadeSinex.Antenna;
import org.blr.tests.study.MadeSinex.Naming;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.Test;

class SessionIdentityTest extends InFolder {
    private static final List<Antenna> EAST = List.of(ONSALA, TWIN, MATERA);
    private static final List<Antenna> WEST = List.of(KOKEE, PIETOWN, ALAMOS);

    private Path session(String file, String database, int week, List<Antenna> network) throws IOException {
        return write(file, MadeSinex.of(database, week, 0, network, Naming.COMMENT));
    }

    private static List<String> sessions(Outcome lengths) {
        return lengths.rows().stream().map(row -> row.split(",")[0]).distinct().toList();
    }

    @Test
    void solutionsMatchUnderAnyOfTheThreeNames() throws IOException {
        for (int week = 0; week < 6; week++) {
            session("old/" + week, oldName(week, 'A'), week, EAST);
            session("old/b" + week, oldName(week, 'B'), week, WEST);
            session("new/" + week, newName(week, "c170" + week), week, EAST);
            session("new/b" + week, newName(week, "b170" + week), week, WEST);
            session("psolve/" + week, newName(week, "").replace("-", "_a"), week, EAST);
            session("psolve/b" + week, newName(week, "").replace("-", "_b"), week, WEST);
        }
        for (JsonObject comparison : Json.list(
                Cli.json("compare", folder.resolve("new"), folder.resolve("old"), folder.resolve("psolve")),
                "comparisons")) {
            assertEquals("identical", Json.text(comparison, "verdict"));
            assertEquals(12, Json.number(comparison.getAsJsonObject("rests_on"), "sessions"));
        }
    }

    @Test
    void bothNamesOfASessionMergeAndExcludeIt() throws IOException {
        session("in/old", "18JAN02XA", 0, EAST);
        session("in/new", "20180102-r1823", 0, EAST);
        session("in/other", "20180102-b1800", 0, WEST);
        Path in = folder.resolve("in");
        assertEquals(
                List.of("18JAN02XA", "20180102-b1800"),
                sessions(Cli.run("lengths", in).says("a session is given twice")));
        for (String name : List.of("18jan02xa", "20180102-R1823", "R1823")) {
            assertEquals(List.of("20180102-b1800"), sessions(Cli.run("lengths", in, "--exclude-session", name)));
        }
    }

    @Test
    void aSmallNetworkOfTheSameDayIsAnotherSession() throws IOException {
        Path day = session("day", "20180102-r1823", 0, ALL);
        Path hour = write(
                "hour",
                "session,epoch,baseline,length_m,sigma_mm\n18JAN02XU,2018-01-02T19:00Z,KOKEE/MATERA,10894000.1,9\n");
        assertEquals(
                2,
                sessions(Cli.run("lengths", day, hour).says("two names of one day are taken as two sessions"))
                        .size());
    }

    @Test
    void aNameThatTheInputLacksIsFoundByItsDayOnlyIfThatIsClear() throws IOException {
        session("in/a", "18JAN02XA", 0, EAST);
        session("in/c", "18JAN09XA", 1, EAST);
        session("in/d", "18JAN09XB", 1, WEST);
        Path in = folder.resolve("in");
        assertEquals(
                List.of("18JAN09XA", "18JAN09XB"),
                sessions(Cli.run("lengths", in, "--exclude-session=20180102-r1823")
                        .says("20180102-r1823 for 18JAN02XA")));
        assertEquals(
                List.of("18JAN02XA", "18JAN09XA"), sessions(Cli.run("lengths", in, "--exclude-session=20180109_b")));
        Cli.run("lengths", in, "--exclude-session=20180109-r1824").failed(2, "18JAN09XA, 18JAN09XB", "--master");
        Cli.run("lengths", in, "--exclude-session=18JAN02XE").failed(2, "no session");
    }

    @Test
    void namesThatDifferOnlyInCaseAreTwoSessions() throws IOException {
        Path table = write(
                "table",
                "session,epoch,baseline,length_m,sigma_mm\nnightA,2020-01-01,A/B,100.001,1\nnighta,2020-01-08,A/B,100.002,1\n");
        assertEquals(List.of("nighta"), sessions(Cli.run("lengths", table, "--exclude-session=nightA")));
        assertEquals(List.of("nightA"), sessions(Cli.run("lengths", table, "--exclude-session=nighta")));
        Cli.run("lengths", table, "--exclude-session=NIGHTA").failed(2, "nightA, nighta");
    }
}
