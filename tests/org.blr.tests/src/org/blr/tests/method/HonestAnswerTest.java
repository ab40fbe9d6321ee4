package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;

/** What the data cannot show is said, and not given as a number. */
class HonestAnswerTest extends InFolder {
    @Test
    void aVerdictSaysHowMuchItRestsOn() throws IOException {
        Path whole = simulate("whole", "--sessions=15");
        Path part = write("part", Files.readString(whole).replaceAll("(?m)^SIMULATED-000[237],.*\n", ""));
        assertTrue(Cli.run("compare", whole, part)
                .out()
                .replaceAll("\\s+", " ")
                .contains("rests on 12 of 15 sessions, and 660 of 825 lengths"));
        JsonObject basis = Json.list(Cli.json("compare", part, whole), "comparisons")
                .getFirst()
                .getAsJsonObject("rests_on");
        assertEquals(
                List.of(12.0, 15.0), List.of(Json.number(basis, "sessions"), Json.number(basis, "sessions_available")));
    }
}
