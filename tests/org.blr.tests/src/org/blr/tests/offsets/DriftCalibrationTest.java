package org.blr.tests.offsets;

import static org.blr.tests.offsets.MadeNetwork.noise;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.blr.tests.offsets.MadeNetwork.Change;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often the scale's drift and a velocity hold a simulated truth. With -Dblr.trials=200 it prints the manual's figures. */
class DriftCalibrationTest extends InFolder {
    /** Stations may have velocities of their own, and sessions a scale of their own, beside white noise. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "0, 0.7", "0.5, 0.5"})
    void theIntervalsOfTheDriftAndOfAVelocityHold(double ownMmPerYear, double sessionPpb) throws IOException {
        MadeNetwork years = new MadeNetwork(40, 18);
        Path frame = write("frame.txt", MadeNetwork.frame());
        int trials = Integer.getInteger("blr.trials", 8);
        int held = 0;
        int velocities = 0;
        for (int trial = 0; trial < trials; trial++) {
            Change own = noise(1000 + trial, ownMmPerYear);
            double[] scalesPpb = new Random(trial)
                    .doubles(years.sessions(), -Math.sqrt(3), Math.sqrt(3))
                    .map(size -> size * sessionPpb)
                    .toArray();
            Change drifting = (session, station, at) -> {
                double time = session * years.intervalDays() / 365.25;
                return at.plus(own.apply(0, station, at).minus(at).times(time))
                        .times(1 + 1e-9 * (0.5 * time + scalesPpb[session]));
            };
            JsonObject found = Cli.json(
                    "series",
                    write("input.csv", years.positions(drifting.then(noise(trial, 2)))),
                    "--station",
                    "KOKEE",
                    "--frame",
                    frame);
            JsonObject scale = found.getAsJsonObject("frame");
            held += Math.abs(Json.number(scale, "scale_drift_ppb_per_yr") - 0.5)
                            < 1.96 * Json.number(scale, "scale_drift_sigma_ppb_per_yr")
                    ? 1
                    : 0;
            JsonObject east = Json.list(found, "components").getFirst();
            double trueMm = 1000
                    * own.apply(0, "KOKEE", MadeNetwork.velocity("KOKEE"))
                            .dot(MadeNetwork.PLACES.get("KOKEE").localAxes()[0]);
            velocities += Math.abs(Json.number(east, "rate_mm_per_yr") - trueMm)
                            < 1.96 * Json.number(east, "rate_sigma_coloured_mm_per_yr")
                    ? 1
                    : 0;
        }
        String figures = "Of " + trials + " with " + ownMmPerYear + " mm/yr and " + sessionPpb + " ppb: drift held "
                + held + ", velocity " + velocities;
        System.out.println(figures);
        assertTrue(Math.min(held, velocities) >= 0.75 * trials, figures);
    }
}
