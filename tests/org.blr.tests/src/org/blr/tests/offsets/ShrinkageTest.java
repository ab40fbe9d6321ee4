package org.blr.tests.offsets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.blr.base.Position;
import org.blr.tests.offsets.MadeNetwork.Change;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solution that is only constrained to its a priori positions is told from one that has really lost noise. */
class ShrinkageTest extends InFolder {
    private static final MadeNetwork NETWORK = new MadeNetwork(40, 18);
    private static final Change NOISY = MadeNetwork.noise(1, 5);

    private JsonObject shrinkage(Change first, Change second) throws IOException {
        return Json.list(
                        Cli.json(
                                "compare",
                                write("first.csv", NETWORK.positions(first)),
                                write("second.csv", NETWORK.positions(second))),
                        "comparisons")
                .getFirst()
                .getAsJsonObject("shrinkage");
    }

    /** Weaker sessions are pulled harder, to a priori positions that are 5 mm too high at one station. */
    private static Change constrained(double constraintMm) {
        return (session, station, truth) -> {
            Position prior = MadeNetwork.raised("KOKEE", 5).apply(session, station, truth);
            double kept = 1 / (1 + Math.pow((4 + session % 3) / constraintMm, 2));
            return prior.plus(NOISY.apply(session, station, truth).minus(prior).times(kept));
        };
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 30, 100})
    void aConstraintIsFlaggedInEitherOrder(double constraintMm) throws IOException {
        JsonObject backward = shrinkage(constrained(constraintMm), NOISY);
        assertTrue(backward.get("suspected").getAsBoolean()
                && backward.get("of_reference").getAsBoolean());
        JsonObject forward = shrinkage(NOISY, constrained(constraintMm));
        assertTrue(
                forward.get("suspected").getAsBoolean() && Json.number(forward, "correlation") > 0.7,
                forward::toString);
        String text = Cli.run("compare", folder.resolve("first.csv"), folder.resolve("second.csv"))
                .out()
                .replaceAll("\\s+", " ");
        assertTrue(
                text.matches(".*second.csv is better.* may be shrinkage.* Verdict: .*second.csv may only be shrunk.*"),
                text);
    }

    @Test
    void removingWhiteCorrelatedOrAnnualNoiseIsNot() throws IOException {
        Change correlated = (session, station, at) -> MadeNetwork.noise(3, 4).apply(session / 8, station, at);
        Change annual = (session, station, at) -> at.plus(
                MadeNetwork.local(station, 0, 0, 8 * Math.sin(2 * Math.PI * session * 18 / 365.25 + station.length())));
        for (Change removed : List.of(MadeNetwork.noise(2, 4), correlated, annual)) {
            JsonObject found = shrinkage(NOISY.then(removed), NOISY);
            assertFalse(found.get("suspected").getAsBoolean());
            assertEquals(0, Json.number(found, "correlation"), 0.15);
        }
    }

    @Test
    void norIsAModelThatRemovesHalfOfALargeAnnualSignal() throws IOException {
        Change half = (session, station, at) -> at.plus(MadeNetwork.local(
                station, 0, 0, 17 * Math.sin(2 * Math.PI * session * 18 / 365.25 + station.charAt(0))));
        JsonObject found = shrinkage(NOISY.then(half).then(half), NOISY.then(half));
        assertTrue(Json.number(found, "correlation") > 0.4, found::toString);
        assertFalse(found.get("suspected").getAsBoolean());
    }

    @Test
    void theSameLengthsHaveNoCorrelation() throws IOException {
        assertTrue(shrinkage(NOISY, NOISY).get("correlation").isJsonNull());
    }
}
