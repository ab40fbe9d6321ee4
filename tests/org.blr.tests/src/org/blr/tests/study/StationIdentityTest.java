package org.blr.tests.study;

import static org.blr.tests.study.MadeSinex.ALL;
import static org.blr.tests.study.MadeSinex.KOKEE;
import static org.blr.tests.study.MadeSinex.MATERA;
import static org.blr.tests.study.MadeSinex.ONSALA;
import static org.blr.tests.study.MadeSinex.TWIN;
import static org.blr.tests.study.MadeSinex.UNLISTED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.base.Position;
import org.blr.tests.study.MadeSinex.Antenna;
import org.blr.tests.study.MadeSinex.Naming;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StationIdentityTest extends InFolder {
    private Path session(String file, int week, Naming naming, Antenna... antennas) throws IOException {
        return write(file, MadeSinex.of(MadeSinex.oldName(week, 'A'), week, 0, List.of(antennas), naming));
    }

    private static Set<String> stations(Outcome lengths) {
        return lengths.rows().stream()
                .flatMap(row -> Arrays.stream(row.split(",")).skip(2).limit(2))
                .collect(Collectors.toSet());
    }

    private static Antenna renamed(Antenna antenna, String name) {
        return new Antenna(name, antenna.cdp(), antenna.domes(), antenna.comment(), antenna.place());
    }

    @ParameterizedTest
    @EnumSource(Naming.class)
    void antennasWithOneCommentKeepTheirOwnNames(Naming naming) throws IOException {
        Outcome lengths = Cli.run("lengths", session("one", 0, naming, ALL.toArray(Antenna[]::new)))
                .clean();
        assertEquals(ALL.stream().map(Antenna::name).collect(Collectors.toSet()), stations(lengths));
        assertEquals(15, lengths.rows().size());
    }

    @Test
    void aDescriptionThatStartsLikeItsNeighboursNameIsNotBelieved() throws IOException {
        session("in/a", 0, Naming.NAME_AND_COMMENT, ONSALA, KOKEE);
        session("in/b", 1, Naming.NAME_AND_COMMENT, renamed(TWIN, "ONSALA60"), KOKEE);
        assertEquals(Set.of("ONSALA60", "ONSA13NE", "KOKEE"), stations(Cli.run("lengths", folder.resolve("in"))));
    }

    @Test
    void twoNumbersUnderOneNameAreKeptApart() throws IOException {
        Antenna other =
                new Antenna("NEWDISH", "6544", "54321S002", "", UNLISTED.place().plus(new Position(80, 0, 0)));
        session("in/a", 0, Naming.NAME_AND_COMMENT, UNLISTED, KOKEE);
        session("in/b", 1, Naming.NAME_AND_COMMENT, other, KOKEE);
        assertEquals(
                Set.of("NEWDISH", "6544", "KOKEE"),
                stations(Cli.run("lengths", folder.resolve("in"))
                        .says("warning: antennas of different numbers have one name")));
    }

    @Test
    void oneNumberUnderTwoNamesIsOneStationUnlessItMoved() throws IOException {
        Path usual = session("a", 0, Naming.NAME_AND_COMMENT, MATERA, KOKEE);
        assertEquals(
                Set.of("MATERA", "KOKEE"),
                stations(Cli.run(
                                "lengths",
                                usual,
                                session("b", 1, Naming.NAME_AND_COMMENT, renamed(MATERA, "MAT20M"), KOKEE))
                        .says("MAT20M, MATERA are all 7243")));
        Antenna moved = new Antenna(
                "MATERA2", "7243", MATERA.domes(), "", MATERA.place().plus(new Position(0, 60, 0)));
        assertEquals(
                Set.of("MATERA", "MATERA2", "KOKEE"),
                stations(Cli.run("lengths", usual, session("c", 1, Naming.NAME_AND_COMMENT, moved, KOKEE))));
    }

    @Test
    void anAntennaGoesByItsCodeUntilAnotherInputOrACatalogueNamesIt() throws IOException {
        Path coded = session("a", 0, Naming.COMMENT, UNLISTED, KOKEE);
        assertEquals(
                Set.of("6543", "KOKEE"),
                stations(Cli.run("lengths", coded)
                        .says("note: an antenna that nothing names goes by its code", "--stations")));
        assertEquals(
                Set.of("NEWDISH", "KOKEE"),
                stations(Cli.run("lengths", coded, session("b", 1, Naming.NAME_AND_COMMENT, UNLISTED, KOKEE))));
        assertEquals(
                Set.of("LISTED", "KOKEE"),
                stations(Cli.run(
                        "lengths", coded, "--stations", write("codes", " Nd LISTED   54321S001 6543 a new dish\n"))));
    }

    @Test
    void oneSolutionNamesTheAntennasOfAnother() throws IOException {
        for (int week = 0; week < 6; week++) {
            session("named/" + week, week, Naming.NAME_AND_COMMENT, UNLISTED, KOKEE, MATERA);
            session("coded/" + week, week, Naming.COMMENT, UNLISTED, KOKEE, MATERA);
        }
        JsonObject comparison = Json.list(
                        Cli.json("compare", folder.resolve("coded"), folder.resolve("named")), "comparisons")
                .getFirst();
        assertEquals("identical", Json.text(comparison, "verdict"));
        assertEquals(3, Json.list(comparison, "baselines").size());
    }

    @Test
    void editsFollowAStationWhenItGetsItsName() throws IOException {
        Path study = folder.resolve("study.blr");
        Cli.run(
                        "lengths",
                        session("a", 0, Naming.COMMENT, UNLISTED, KOKEE, MATERA),
                        "--exclude-baseline=KOKEE/6543",
                        "--save",
                        study)
                .succeeded();
        List<String> rows = Cli.run("lengths", study, session("b", 1, Naming.NAME_AND_COMMENT, UNLISTED, KOKEE, MATERA))
                .rows();
        assertEquals(4, rows.size());
        assertTrue(rows.stream().noneMatch(row -> row.contains("KOKEE,NEWDISH")), rows.toString());
        assertEquals(
                Set.of("KOKEE", "MATERA"),
                stations(Cli.run("lengths", folder.resolve("b"), "--exclude-station=54321S001")));
    }

    @Test
    void aGnssCodeOfFourDigitsIsNoAntennasNumber() throws IOException {
        String gnss = MadeSinex.of("", 0, 0, List.of(ONSALA, KOKEE), Naming.COMMENT)
                .replaceAll("(S\\d{3}) R ", "$1 P ")
                .replace("10402S002", "50100M001")
                .replace("40424S007", "50200M001");
        Outcome lengths = Cli.run("lengths", write("gnss", gnss));
        assertEquals(Set.of("7213", "7298"), stations(lengths));
        assertFalse(lengths.err().contains("nothing names"), lengths.err());
    }
}
