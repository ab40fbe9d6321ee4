package org.blr.tests.study;

import static org.blr.tests.study.MadeSinex.ALL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.blr.base.UnusableInputException;
import org.blr.model.Studies;
import org.blr.study.store.StudyFile;
import org.blr.tests.study.MadeSinex.Antenna;
import org.blr.tests.study.MadeSinex.Naming;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.Test;

class MergingTest extends InFolder {
    private static final String HEADER = "session,epoch,baseline,length_m,sigma_mm\n";

    private Path study() {
        return folder.resolve("study.blr");
    }

    @Test
    void theLaterRunWinsOverOneAddedToASavedStudy() throws IOException {
        Path later = write("a", MadeSinex.of("18JAN02XA", 0, 2, ALL, Naming.COMMENT));
        Path earlier = write("b", MadeSinex.of("18JAN02XA", 0, 1, ALL, Naming.COMMENT));
        List<String> expected = Cli.run("lengths", later, "--save", study()).rows();
        assertEquals(
                expected,
                Cli.run("lengths", study(), earlier).says("given twice").rows());
        assertNotEquals(expected, Cli.run("lengths", earlier).rows());
    }

    @Test
    void sessionsOfOneNameAreNotDoubledByTheirOwnFile() throws IOException {
        Path table = write("table", HEADER + "R1,2020-01-01,A/B,100.001,1\nR1,2020-01-08,A/B,100.002,1\n");
        assertEquals(
                Cli.run("lengths", table, "--save", study()).rows(),
                Cli.run("lengths", study(), table).clean().rows());
    }

    @Test
    void anExcludedSessionStaysOutWhenAnotherOfItsNameComes() throws IOException {
        Cli.run(
                        "lengths",
                        write("a", HEADER + "day,2020-01-01,A/B,100.001,1\nkept,2020-01-02,A/B,100.002,1\n"),
                        "--exclude-session=day",
                        "--save",
                        study())
                .succeeded();
        List<String> rows = Cli.run("lengths", study(), write("b", HEADER + "day,2020-01-08,A/B,100.003,1\n"))
                .rows();
        assertEquals(
                List.of("100.00200000", "100.00300000"),
                rows.stream().map(row -> row.split(",")[4]).toList());
    }

    private Path positions(String file, double shiftM, Antenna... antennas) throws IOException {
        return write(
                file,
                "session,epoch,station,x_m,y_m,z_m,sx_mm,sy_mm,sz_mm\n"
                        + Arrays.stream(antennas)
                                .map(one -> "s,2020-01-01," + one.name() + ","
                                        + (one.place().xM() + shiftM) + ","
                                        + one.place().yM() + "," + one.place().zM() + ",2,2,2\n")
                                .collect(Collectors.joining()));
    }

    private static double trueMm(Antenna first, Antenna second) {
        return 1000 * first.place().minus(second.place()).normM();
    }

    @Test
    void positionsOfTwoRunsAreNeverPaired() throws IOException {
        Outcome lengths = Cli.run(
                "lengths",
                positions("a", 0, MadeSinex.KOKEE, MadeSinex.MATERA, MadeSinex.ONSALA),
                positions("b", 0.05, MadeSinex.KOKEE, MadeSinex.PIETOWN));
        assertEquals(4, lengths.rows().size());
        assertEquals(trueMm(MadeSinex.KOKEE, MadeSinex.MATERA), lengths.length("KOKEE/MATERA")[0], 1e-3);
        assertEquals(trueMm(MadeSinex.KOKEE, MadeSinex.PIETOWN), lengths.length("KOKEE/PIETOWN")[0], 1e-3);
    }

    @Test
    void filesOfOneStationEachMakeOneSolution() throws IOException {
        assertEquals(
                trueMm(MadeSinex.KOKEE, MadeSinex.MATERA),
                Cli.run("lengths", positions("a", 0, MadeSinex.KOKEE), positions("b", 0, MadeSinex.MATERA))
                        .clean()
                        .length("KOKEE/MATERA")[0],
                1e-3);
    }

    @Test
    void sessionsWithEqualNumbersButOtherNamesAllCount() throws IOException {
        assertEquals(
                2,
                Cli.run(
                                "lengths",
                                write("a", HEADER + "x,2020-01-01,A/B,100.001,1\n"),
                                write("b", HEADER + "y,2020-01-01,A/B,100.001,1\n"))
                        .rows()
                        .size());
    }

    @Test
    void filesAddedToAStudyAreSolvedAsItsOwnWere() throws IOException {
        Path first = simulate("a", "--as=normals --sessions=1 --parameters=60");
        Path second = simulate("b", "--as=normals --sessions=1 --parameters=60 --start=2006-01-01");
        Cli.run("lengths", first, "--fix-sources", "--save", study()).succeeded();
        JsonObject grown = Cli.json("lengths", study(), second);
        assertTrue(grown.getAsJsonObject("settings").get("fix_sources").getAsBoolean());
        assertEquals(Cli.json("lengths", first, second, "--fix-sources").get("lengths"), grown.get("lengths"));
        assertNotEquals(Cli.json("lengths", first, second).get("lengths"), grown.get("lengths"));
    }

    @Test
    void comparingTwoStudiesSaysWhoseEditsApply() throws IOException {
        Path other = folder.resolve("other.blr");
        Path input = simulate("input", "");
        Cli.run("lengths", input, "--exclude-station=KOKEE", "--save", study()).succeeded();
        Cli.run("lengths", input, "--exclude-station=WETTZELL", "--save", other).succeeded();
        Cli.run("compare", study(), other)
                .says("other.blr: this study's own settings and edits are not used: those of " + study());
        Cli.run("compare", study(), study()).clean();
    }

    @Test
    void savingReplacesNothingButAStudy() throws IOException {
        Path input = simulate("in/input.csv", "");
        Path breaks = write("breaks", "KOKEE 2005-09-20\n");
        String before = Files.readString(input);
        Cli.run("analyze", input.getParent(), "--save", input).failed(2, "not a study");
        Cli.run("analyze", input, "--breaks", breaks, "--save", breaks).failed(2, "not a study");
        assertEquals(before + "KOKEE 2005-09-20\n", Files.readString(input) + Files.readString(breaks));
        assertThrows(UnusableInputException.class, () -> StudyFile.save(Studies.empty(), input));
        Cli.run("analyze", input, "--save", study()).succeeded();
        Cli.run("analyze", study(), "--save", study()).succeeded();
    }
}
