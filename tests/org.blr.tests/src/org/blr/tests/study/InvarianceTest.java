package org.blr.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.tests.study.MadeSinex.Antenna;
import org.blr.tests.study.MadeSinex.Naming;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded archives, with sessions run twice and named both ways, give the same findings however they are read. */
class InvarianceTest extends InFolder {
    /** @param namings chooses how each file names its stations */
    private List<Path> archive(String name, long seed, Supplier<Naming> namings) throws IOException {
        Random random = new Random(seed);
        List<Path> files = new ArrayList<>();
        for (int week = 0; week < 12; week++) {
            List<Antenna> network = new ArrayList<>(MadeSinex.ALL);
            network.remove(random.nextInt(network.size()));
            int runs = 1 + random.nextInt(2);
            for (int run = 0; run < runs; run++) {
                String database = random.nextBoolean()
                        ? MadeSinex.oldName(week, 'A')
                        : MadeSinex.newName(week, "r18" + (10 + week));
                files.add(write(
                        name + "/" + Integer.toHexString(random.nextInt()) + ".snx",
                        MadeSinex.of(database, week, run, network, namings.get())));
            }
        }
        return files;
    }

    private static JsonObject analyze(List<?> inputs, Object... flags) {
        return Cli.json(Stream.of(List.of("analyze"), inputs, List.of(flags))
                .flatMap(List::stream)
                .toArray());
    }

    /** All but what tells where the files lay. */
    private static JsonObject findings(JsonObject analysis) {
        JsonObject copy = analysis.deepCopy();
        Stream.of("warnings", "notes").forEach(copy::remove);
        copy.getAsJsonObject("solution").remove("name");
        return copy;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void savingOrderAndRepeatsChangeNothing(long seed) throws IOException {
        Random random = new Random(seed);
        List<Path> files = archive("in", seed, () -> Naming.values()[random.nextInt(Naming.values().length)]);
        JsonObject expected = analyze(files);
        Collections.shuffle(files, random);
        assertEquals(expected, analyze(files));
        int cut = 1 + random.nextInt(files.size() - 1);
        Path study = folder.resolve("study.blr");
        analyze(files.subList(0, cut), "--save", study);
        assertEquals(expected, analyze(files.subList(cut, files.size()), study));
        assertEquals(expected, analyze(files, study, files.getFirst()));
        assertEquals(findings(expected), findings(analyze(files, Files.copy(files.getLast(), folder.resolve("copy")))));
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5})
    void theProgramThatNamedTheStationsChangesNothing(long seed) throws IOException {
        JsonObject expected = findings(analyze(archive("named", seed, () -> Naming.NAME_AND_COMMENT)));
        for (Naming naming : Naming.values()) {
            assertEquals(expected, findings(analyze(archive(naming.name(), seed, () -> naming))), naming.name());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--seed=6 --as=positions", "--seed=7 --as=lengths"})
    void aReportOrAnotherModelChangesNoFinding(String simulation) throws IOException {
        List<Path> input = List.of(simulate(
                "input",
                simulation + " --network=cont05 --missing=0.2 --station-error=KOKEE=3,14 --station-error=SVETLOE=6,7"));
        JsonObject plain = analyze(input);
        assertEquals(plain, analyze(input, "--out", folder.resolve("report")));
        for (String models : List.of("niell,stations", "linear", "stations", "all")) {
            JsonObject other = analyze(input, "--model", models);
            for (String key :
                    List.of("worst_station", "worst_session", "sessions", "station_errors", "suggested_breaks")) {
                assertEquals(plain.get(key), other.get(key), models + ": " + key);
            }
            assertEquals(stationOrder(plain), stationOrder(other), models);
        }
    }

    private static List<String> stationOrder(JsonObject analysis) {
        return Json.list(analysis, "stations").stream()
                .map(row -> Json.text(row, "station"))
                .toList();
    }
}
