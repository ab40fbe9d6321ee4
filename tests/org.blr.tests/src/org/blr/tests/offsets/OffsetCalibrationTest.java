package org.blr.tests.offsets;

import static org.blr.tests.offsets.MadeNetwork.noise;
import static org.blr.tests.offsets.MadeNetwork.raised;
import static org.blr.tests.offsets.MadeNetwork.scaled;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.blr.tests.offsets.MadeNetwork.Change;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;

/** How often offsets and scales hold a simulated truth. With -Dtrials=300 it prints the manual's figures. */
class OffsetCalibrationTest extends InFolder {
    private static final int TRIALS = Integer.getInteger("blr.trials", 25);
    private static final MadeNetwork NETWORK = new MadeNetwork(15, 1);

    @Test
    void theScalesIntervalHoldsAndAnOrdinaryStationSeldomStandsOut() throws IOException {
        Path frame = write("frame.txt", MadeNetwork.frame());
        int held = 0;
        int alarms = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Change lasting = noise(1000 + trial, 1.5);
            Change offsets = (session, station, at) -> lasting.apply(0, station, at);
            Path input = write(
                    "input.csv", NETWORK.positions(offsets.then(noise(trial, 2)).then(scaled(0.5))));
            JsonObject found = Cli.json("series", input, "--station", "KOKEE", "--frame", frame);
            JsonObject scale = found.getAsJsonObject("frame");
            held += Math.abs(Json.number(scale, "scale_ppb") - 0.5) < 1.96 * Json.number(scale, "scale_sigma_ppb")
                    ? 1
                    : 0;
            alarms += Rows.standingOut(found, "station_offsets").isEmpty() ? 0 : 1;
        }
        String figures = "Of " + TRIALS + " against a frame: scale held " + held + ", a station stands out " + alarms;
        System.out.println(figures);
        assertTrue(held >= 0.8 * TRIALS && alarms <= 0.2 * TRIALS, figures);
    }

    @Test
    void tenMillimetresAreNamedBetweenSolutionsThatShareMostOfTheirNoise() throws IOException {
        int named = 0;
        int others = 0;
        double squaresMm2 = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Change shared = noise(trial, 2 * Math.sqrt(0.9));
            double ownMm = 2 * Math.sqrt(0.1);
            JsonObject found = Json.list(
                            Cli.json(
                                    "compare",
                                    write("before.csv", NETWORK.positions(shared.then(noise(1000 + trial, ownMm)))),
                                    write(
                                            "after.csv",
                                            NETWORK.positions(shared.then(noise(2000 + trial, ownMm))
                                                    .then(raised("KOKEE", 10))))),
                            "comparisons")
                    .getFirst();
            named += Rows.standingOut(found, "station_offsets").contains("KOKEE") ? 1 : 0;
            others += Rows.standingOut(found, "station_offsets").stream().allMatch("KOKEE"::equals) ? 0 : 1;
            squaresMm2 += Math.pow(Rows.upMm(found, "KOKEE") - 10, 2);
        }
        double errorMm = Math.sqrt(squaresMm2 / TRIALS);
        String figures =
                "Of " + TRIALS + " pairs: named " + named + ", another too " + others + ", RMS error " + errorMm;
        System.out.println(figures);
        assertTrue(named == TRIALS && others <= 0.1 * TRIALS && errorMm < 1.2, figures);
    }
}
