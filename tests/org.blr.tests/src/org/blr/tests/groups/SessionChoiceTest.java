package org.blr.tests.groups;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionChoiceTest extends InFolder {
    private static final double R_M = 6_378_000;

    /** Four of these enclose R³/3 = 86.5 Mm³, and five twice that. A to D lie in one plane. */
    private static final Map<Character, Position> PLACES = Map.of(
            'A',
            new Position(R_M, 0, 0),
            'B',
            new Position(0, R_M, 0),
            'C',
            new Position(-R_M, 0, 0),
            'D',
            new Position(0, -R_M, 0),
            'N',
            new Position(0, 0, R_M));

    private static final Map<String, String> SESSIONS =
            Map.of("20230102-r11000", "ABCDN", "20230105-r41000", "ABCN", "20230109-r11001", "ABCD", "23JAN11XH", "AB");

    private Path lengths;
    private Path places;

    @BeforeEach
    void writeInput() throws IOException {
        StringBuilder rows = new StringBuilder("session,mjd,baseline,length_m,sigma_mm\n");
        SESSIONS.forEach((session, network) -> {
            for (char first : network.toCharArray()) {
                for (char second : network.substring(network.indexOf(first) + 1).toCharArray()) {
                    rows.append(String.join(
                            ",",
                            session,
                            Text.plain(Names.databaseMjd(session) + 1),
                            first + "/" + second,
                            Text.fixed(
                                    PLACES.get(first).minus(PLACES.get(second)).normM(), 3),
                            "1\n"));
                }
            }
        });
        lengths = write("lengths", rows.toString());
        places = write("places", "A 6378000 0 0\nB 0 6378000 0\nC -6378000 0 0\nD 0 -6378000 0\nN 0 0 6378000\n");
    }

    private Outcome run(String command, String options) {
        return Cli.run(Stream.concat(
                        Stream.of(command, lengths, "--min-sessions=1", "--stations", places),
                        Stream.of(options.split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--type=R1|r11000 r11001", "--type=ivs-r4,Unlisted|r41000 XH", "--min-stations=4|r11000 r41000 r11001",
                        "--min-stations=5|r11000",
                "--min-stations=5 --exclude-station=N|r11000", "--min-volume=86.4|r11000 r41000",
                        "--min-volume=86.6|r11000", "--min-volume=172.9|r11000",
                "--type=R1 --min-volume=1|r11000", "--min-stations=4 --from=2023-01-04|r41000 r11001"
            })
    void choosesSessions(String options, String codes) {
        assertEquals(
                codes,
                run("lengths", options).clean().rows().stream()
                        .map(row -> row.replaceFirst("^(?:\\d{8}-|23JAN11)(\\w+),.*", "$1"))
                        .distinct()
                        .sorted(Comparator.comparing(codes::indexOf))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void oneSessionOfAnInputGivesWhatItGivesAlone() throws IOException {
        Path all = simulate("all", "--sessions=8");
        Path alone = write("alone", Files.readString(all).replaceAll("(?m)^SIMULATED-000[^3].*\\n", ""));
        for (String key : List.of("fits", "baselines")) {
            assertEquals(
                    Cli.json("analyze", alone).get(key),
                    Cli.json("analyze", all, "--session=simulated-0003").get(key));
        }
        assertEquals(
                55, Cli.run("lengths", all, "--session=SIMULATED-0003").rows().size());
        assertTrue(Cli.run("analyze", all, "--session=SIMULATED-0003", "--table=sessions", "--format=csv")
                .rows()
                .getFirst()
                .startsWith("SIMULATED-0003,"));
        Cli.run("analyze", all, "--session=SIMULATED-0009").failed(2, "SIMULATED-0009");
    }

    @Test
    void positionsAreChosenAsLengthsAre() {
        Path input = folder.resolve("simulated");
        Cli.run("simulate", "--network=cont17", "--sessions=30", "--missing=0.2", "--as=sinex", "--out", input)
                .succeeded();
        Map<String, Long> stations = stationsBySession(Cli.run("positions", input));
        stations.values().removeIf(count -> count < 12);
        assertTrue(stations.size() >= 5 && stations.size() < 30, stations::toString);
        assertEquals(stations, stationsBySession(Cli.run("positions", input, "--min-stations=12", "--min-sessions=1")));
    }

    private static Map<String, Long> stationsBySession(Outcome positions) {
        return positions.rows().stream()
                .collect(Collectors.groupingBy(row -> row.split(",")[0], HashMap::new, Collectors.counting()));
    }

    @Test
    void eachReasonIsCounted() {
        JsonObject solution = run(
                        "analyze", "--type=R1,R4 --min-stations=4 --min-volume=1 --max-length=10000 --format=json")
                .json()
                .getAsJsonObject("solution");
        assertEquals(
                Map.of(
                        "in sessions of other types",
                        1.0,
                        "in sessions with too small a network",
                        6.0,
                        "on baselines that are too long",
                        3.0),
                Json.list(solution, "lengths_left_out").stream()
                        .collect(
                                Collectors.toMap(row -> Json.text(row, "reason"), row -> Json.number(row, "lengths"))));
        assertEquals(13, Json.number(solution, "lengths_used"));
    }

    @Test
    void aTypeThatNoSessionHasIsNamed() {
        run("lengths", "--type=R1,R5")
                .succeeded()
                .says("warning: no session has a type that is asked for: R5; there are R1, R4", "1 session, 23JAN11XH");
        run("lengths", "--type=R5").failed(1, "R5", "23 in sessions of other types");
    }

    @Test
    void aVolumeThatLacksAStationSaysSo() throws IOException {
        places = write("places", "A 6378000 0 0\nB 0 6378000 0\nC -6378000 0 0\nN 0 0 6378000\n");
        run("lengths", "--min-volume=100").failed(1, "no position, which --stations would give: D");
    }

    @Test
    void givenRepeatabilitiesAreChosenByLengthToo() throws IOException {
        JsonObject result = Cli.json(
                "analyze",
                write("given", "length_km,wrms_mm\n1000,3\n4000,4\n8000,7\n12000,30\n"),
                "--max-length=8000");
        assertEquals(3, Json.list(result, "baselines").size());
        assertEquals(
                "on baselines that are too long",
                Json.text(
                        Json.list(result.getAsJsonObject("solution"), "lengths_left_out")
                                .getFirst(),
                        "reason"));
    }
}
