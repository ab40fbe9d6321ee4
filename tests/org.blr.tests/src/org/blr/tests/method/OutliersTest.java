package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutliersTest extends InFolder {
    @ParameterizedTest
    @CsvSource({
        "6,0",
        "6,5",
        "8,3 4",
        "15,7",
        "15,0",
        "15,14",
        "15,0 14",
        "15,12 13 14",
        "15,0 1 2 3",
        "15,1 4 8 9 13",
        "200,0 1 2 3 4 5 6 7 8 9 199"
    })
    void blundersOfAnySizeAndPlaceAreFound(int sessions, String places) {
        List<Integer> planted =
                Stream.of(places.split(" ")).map(Integer::valueOf).toList();
        for (double sizeMm : new double[] {-1e3, 1e4, 1e9}) {
            assertEquals(1, new SeriesCalibration(100, sessions, 7, 0).blundersFound(planted, sizeMm));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 8, 15, 30, 200})
    void cleanSeriesLoseNextToNothing(int sessions) {
        assertTrue(new SeriesCalibration(10_000 / sessions, sessions, 7, 0).cleanValuesLost() < 0.004);
    }

    @Test
    void aHugeBlunderDoesNotHideASmallOne() {
        assertEquals(
                List.of(3, 9, 14),
                SimulatedSeries.of(1, 15, 7, 0)
                        .plus(i -> i == 3 ? 1e7 : i == 9 ? -40 : i == 14 ? 900 : 0)
                        .outliers());
    }

    @Test
    void aBlunderWithATinyFormalErrorDoesNotOutvoteTheRest() {
        SimulatedSeries series = SimulatedSeries.of(1, 15, 7, 0).plus(i -> i == 14 ? 500 : 0);
        series.weights()[14] = 1e4;
        assertEquals(List.of(14), series.outliers());
    }

    @Test
    void aShortLevelIsKeptButNotItsBlunder() {
        SimulatedSeries series =
                SimulatedSeries.of(1, 30, 7, 0).plus(i -> i == 0 ? 700 : i == 28 ? -9000 : i == 29 ? 200 : 0);
        assertEquals(List.of(28), series.outliers(series.epochsMjd()[1], series.epochsMjd()[28]));
    }

    @Test
    void aBlunderInAShortCampaignLeavesTheAnswerAsItWas() throws IOException {
        Path file =
                simulate("input", "--sessions=15 --step=KOKEE@2005-09-20=0,0,10000 --step=KOKEE@2005-09-21=0,0,-10000");
        assertEquals(
                Json.value(
                        Cli.json("analyze", file, "--outliers=4", "--exclude-station=KOKEE@SIMULATED-0008"),
                        "wrms",
                        "likelihood",
                        "sigma_v_mm"),
                Json.value(Cli.json("analyze", file, "--outliers=4"), "wrms", "likelihood", "sigma_v_mm"),
                0.01);
    }

    @Test
    void aStepThatIsDroppedAsOutliersGetsAWarning() throws IOException {
        Path file = simulate(
                "input", "--network=KOKEE,WETTZELL --sessions=60 --start=2010-01-01 --step=KOKEE@2010-02-20=0,0,200");
        Cli.run("series", file, "--outliers=4")
                .says("may be a step that needs a break: 5 or more of KOKEE/WETTZELL from 2010-02-20");
    }
}
