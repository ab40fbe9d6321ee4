package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.library.Library;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.SimulatedYears;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random years of weekly runs, against the model in {@link SimulatedYears}. */
class YearsOfChecksTest extends InFolder {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theStudyHoldsWhatArrivedAndEachPieceOfNewsIsToldOnce(int seed) throws IOException {
        Random random = new Random(seed);
        SimulatedYears years = new SimulatedYears(folder, seed + 100L * Integer.getInteger("blr.trials", 0));
        Cli.run("analyze", years.sessions(), "--save", years.study()).clean();
        int told = 0;
        for (int week = 0; week < 52; week++) {
            years.passWeek();
            if (random.nextInt(10) == 0) {
                years.moveFolder();
            }
            if (random.nextInt(6) == 0) {
                killedWhileTelling(years);
            }
            SimulatedYears.News news = years.expect();
            Outcome mail = Cli.run(call(years));
            assertEquals(news.exitStatus(), mail.status(), () -> mail + years.story());
            if (mail.status() == 0) {
                assertEquals("", mail.out() + mail.err());
            } else {
                assertFalse(mail.err().contains("note:"), mail.err());
                JsonObject json = JsonParser.parseString(mail.out()).getAsJsonObject();
                assertEquals(List.copyOf(news.files()), told(json, "file", "file"), years::story);
                assertEquals(List.copyOf(news.sessions()), told(json, "unusual", "session"), years::story);
                told += Json.list(json, "events").size();
            }
            if (random.nextInt(3) == 0) {
                assertEquals(new Outcome(0, "", ""), Cli.run(call(years)), years::story);
            }
            assertEquals(years.held(), held(years.study()), years::story);
        }
        assertTrue(told > 10);
        assertEquals(told, Library.open().read(years.study()).getEvents().size());
    }

    private static Object[] call(SimulatedYears years) {
        return new Object[] {
            "check", years.study(), years.sessions(), "--save", years.study(), "--quiet", "--format=json"
        };
    }

    /** The run dies as it starts to print, so nobody has heard its news. */
    private static void killedWhileTelling(SimulatedYears years) throws IOException {
        byte[] before = Files.readAllBytes(years.study());
        PrintWriter dying = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void flush() {
                throw new UncheckedIOException(new IOException("killed"));
            }
        };
        String[] words = Stream.of(call(years))
                .map(Object::toString)
                .filter(word -> !word.equals("--quiet"))
                .toArray(String[]::new);
        assertEquals(1, Cli.service(ToolProvider.class).run(dying, new PrintWriter(Writer.nullWriter()), words));
        assertArrayEquals(before, Files.readAllBytes(years.study()));
    }

    private static List<String> told(JsonObject json, String kind, String key) {
        return Json.list(json, "events").stream()
                .filter(event -> Json.text(event, "kind").equals(kind))
                .map(event -> Path.of(Json.text(event, key)).getFileName().toString())
                .sorted()
                .toList();
    }

    private static Map<String, String> held(Path study) {
        return Cli.run("positions", study).rows().stream()
                .map(row -> row.split(","))
                .filter(cells -> cells[2].equals("SITE0"))
                .collect(Collectors.toMap(
                        cells -> cells[0],
                        cells -> String.format(Locale.ROOT, "%.5f", Double.parseDouble(cells[3])),
                        (a, b) -> a + b,
                        TreeMap::new));
    }
}
