package org.blr.tests.offsets;

import static org.blr.tests.offsets.MadeNetwork.datum;
import static org.blr.tests.offsets.MadeNetwork.local;
import static org.blr.tests.offsets.MadeNetwork.noise;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.base.support.Epochs;
import org.blr.model.study.Study;
import org.blr.numerics.Median;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Panel;
import org.blr.results.SolutionFindings;
import org.blr.sections.series.StationSeriesReport;
import org.blr.study.store.StudyFile;
import org.blr.tests.offsets.MadeNetwork.Change;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Velocities, series and the scale's drift in a reference frame. */
class InFrameTest extends InFolder {
    private static final MadeNetwork NETWORK = new MadeNetwork(40, 21);
    private static final double DRIFT_PPB = 0.5;
    private static final double UP_MM =
            1e-6 * DRIFT_PPB * MadeNetwork.PLACES.get("KOKEE").normM();

    /** The files' datum drifts by centimetres a year, the scale grows, and KOKEE runs east of the frame. */
    private static final Change DRIFTING = (session, station, at) -> {
        double years = years(session);
        return at.times(1 + 1e-9 * DRIFT_PPB * years)
                .plus(new Position(0.02 - 3e-9 * at.yM(), 3e-9 * at.xM(), -0.01).times(years))
                .plus(local(station, station.equals("KOKEE") ? 6 * years : 0, 0, 0));
    };

    private static double years(int session) {
        return session * NETWORK.intervalDays() / 365.25;
    }

    private static double frameEastMm() {
        return 1000
                * MadeNetwork.velocity("KOKEE")
                        .dot(MadeNetwork.PLACES.get("KOKEE").localAxes()[0]);
    }

    private JsonObject run(String words, Change change, String frame) throws IOException {
        return Cli.json(Stream.concat(
                        Arrays.stream(words.split(" ")),
                        Stream.of(write("input.csv", NETWORK.positions(change)), "--frame", write("frame.txt", frame)))
                .toArray());
    }

    private static double driftPpb(JsonObject found) {
        return Json.number(found.getAsJsonObject("frame"), "scale_drift_ppb_per_yr");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --align none", " --align similarity", " --annual", " --break KOKEE@2018-09-01"})
    void theDatumsDriftIsTakenOutAndTheScalesIsFound(String flags) throws IOException {
        Change blunder = (session, station, at) ->
                session == 38 && station.equals("KOKEE") ? at.plus(local(station, 200, 0, 0)) : at;
        JsonObject found = run(
                "analyze" + flags,
                DRIFTING.then(noise(1, 0.05)).then(datum(1, 0.03)).then(blunder),
                MadeNetwork.frame());
        assertEquals(DRIFT_PPB, driftPpb(found), 0.01);
        JsonObject kokee = Rows.named(found, "station_velocities", "KOKEE");
        assertEquals(frameEastMm(), Json.number(kokee, "reference_rate_e_mm_per_yr"), 0.001);
        assertEquals(frameEastMm() + 6, Json.number(kokee, "frame_rate_e_mm_per_yr"), 0.1);
        assertEquals(UP_MM, Json.number(kokee, "frame_rate_u_mm_per_yr"), 0.2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStationsSeriesIsInTheFrameEvenIfTheFrameLacksIt(boolean lacking) throws IOException {
        String frame = lacking ? MadeNetwork.frame().replaceAll("KOKEE.*\\R", "") : MadeNetwork.frame();
        JsonObject found = run("series --station KOKEE", DRIFTING, frame);
        assertEquals(
                frameEastMm() + 6, Json.number(Json.list(found, "components").getFirst(), "rate_mm_per_yr"), 0.02);
        List<JsonObject> points = Json.list(found, "points");
        double years = years(points.size() - 1);
        assertEquals(
                frameEastMm() + 6,
                (Json.number(points.getLast(), "east_mm") - Json.number(points.getFirst(), "east_mm")) / years,
                0.02);
        assertEquals(
                UP_MM,
                (Json.number(points.getLast(), "up_mm") - Json.number(points.getFirst(), "up_mm")) / years,
                0.02);
    }

    @Test
    void theFramesLineHasTheFramesVelocityAndLiesOffByTheOffset() throws IOException {
        Path saved = folder.resolve("study.blr");
        run("analyze --save " + saved, DRIFTING.then(MadeNetwork.raised("KOKEE", 25)), MadeNetwork.frame());
        Study study = StudyFile.load(saved);
        SolutionFindings findings = Cli.service(AnalysisService.class)
                .analyze(Cli.analyzer().reduce(study.getSolutions().getFirst(), study), Progress.NONE);
        List<Panel> panels = StationSeriesReport.of(
                        findings,
                        findings.positionFindings()
                                .analysis()
                                .flatMap(all -> all.motionOf("KOKEE"))
                                .orElseThrow(),
                        List.of())
                .charts()
                .get()
                .getFirst()
                .panels();
        List<Dot> east = line(panels.getFirst(), "Reference frame");
        assertEquals(
                frameEastMm(),
                365.25
                        * (east.getLast().y() - east.getFirst().y())
                        / (east.getLast().x() - east.getFirst().x()),
                0.001);
        assertEquals(
                25,
                middle(line(panels.getLast(), "Fitted motion")) - middle(line(panels.getLast(), "Reference frame")),
                0.1);
    }

    private static List<Dot> line(Panel panel, String label) {
        return panel.series().stream()
                .filter(series -> label.equals(series.label()))
                .findFirst()
                .orElseThrow()
                .dots();
    }

    private static double middle(List<Dot> line) {
        return (line.getFirst().y() + line.getLast().y()) / 2;
    }

    @Test
    void aStepThatTheFrameHasIsNoVelocity() throws IOException {
        Change step = (session, station, at) ->
                session >= 20 ? MadeNetwork.raised("KOKEE", 80).apply(session, station, at) : at;
        double stepMjd = NETWORK.epochMjd(20) - 5;
        String frame = MadeNetwork.frame().replaceAll("KOKEE.*\\R", "")
                + MadeNetwork.segment("KOKEE", 0, 0, stepMjd)
                + MadeNetwork.segment("KOKEE", 80, stepMjd, 99999);
        assertEquals(
                UP_MM,
                Json.number(
                        Rows.named(run("analyze", DRIFTING.then(step), frame), "station_velocities", "KOKEE"),
                        "frame_rate_u_mm_per_yr"),
                0.02);
    }

    @Test
    void thereIsNoDriftWithoutRatesOrWithoutTheFramesVelocities() throws IOException {
        String still = MadeNetwork.frame().replaceAll("(?m)^((?:\\S+ +){3}\\S+).*", "$1");
        for (JsonObject found :
                List.of(run("analyze --trend mean", DRIFTING, MadeNetwork.frame()), run("analyze", DRIFTING, still))) {
            assertNull(Json.text(found.getAsJsonObject("frame"), "scale_drift_ppb_per_yr"));
            assertTrue(!found.toString().contains("frame_rate_e"));
        }
    }

    @Test
    void anOffsetsOwnErrorLacksTheSpreadOfTheOthers() throws IOException {
        Change lasting = (session, station, at) -> noise(7, 3).apply(0, station, at);
        JsonObject kokee =
                Rows.named(run("analyze", lasting.then(noise(1, 1)), MadeNetwork.frame()), "station_offsets", "KOKEE");
        assertEquals(3 / Math.sqrt(NETWORK.sessions()), Json.number(kokee, "offset_own_sigma_u_mm"), 0.2);
        assertTrue(Json.number(kokee, "offset_sigma_u_mm") > 4);
    }

    private static JsonObject againstItrf(Path input) {
        return Cli.json(
                "analyze",
                input,
                "--frame",
                Places.shared("data/catalogs/ITRF2020-IVS-TRF.SSC.txt"),
                "--psd",
                Places.shared("data/catalogs/ITRF2020-psd-vlbi.dat"));
    }

    @Test
    void realVelocitiesAgreeWithTheItrfAndAPlantedDriftIsFound() throws IOException {
        Path real = Places.shared("data/ivs-2017-2018");
        JsonObject found = againstItrf(real);
        List<JsonObject> busy = Json.list(found, "station_velocities").stream()
                .filter(row -> Json.number(row, "sessions") >= 40)
                .toList();
        for (String key : List.of("_rate_e_mm_per_yr", "_rate_n_mm_per_yr")) {
            assertTrue(Median.of(
                            busy,
                            row -> Math.abs(Json.number(row, "frame" + key) - Json.number(row, "reference" + key)))
                    < 1.5);
        }
        assertEquals(
                38.5,
                Json.number(Rows.named(found, "station_velocities", "YARRA12M"), "reference_rate_e_mm_per_yr"),
                0.1);
        JsonObject twins = Json.list(found, "twins").getLast();
        assertEquals("WETTZ13N WETTZELL", Json.text(twins, "station") + " " + Json.text(twins, "against"));
        assertEquals(-4.3, Json.number(twins, "offset_u_mm"), 0.5);
        assertEquals(1, Json.number(twins, "offset_sigma_u_mm"), 0.3);

        String planted = Json.list(Cli.json("positions", real), "positions").stream()
                .map(row -> {
                    double mjd = Epochs.parse(Json.text(row, "epoch"));
                    double scale = 1 + 1e-9 * DRIFT_PPB * (mjd - 58200) / 365.25;
                    return String.format(
                            Locale.ROOT,
                            "%s,%s,%s,%.6f,%.6f,%.6f,%s,%s,%s%n",
                            Json.text(row, "session"),
                            mjd,
                            Json.text(row, "station"),
                            scale * Json.number(row, "x_m"),
                            scale * Json.number(row, "y_m"),
                            scale * Json.number(row, "z_m"),
                            Json.number(row, "sx_mm"),
                            Json.number(row, "sy_mm"),
                            Json.number(row, "sz_mm"));
                })
                .collect(Collectors.joining("", "session,mjd,station,x_m,y_m,z_m,sx_mm,sy_mm,sz_mm\n", ""));
        assertEquals(DRIFT_PPB, driftPpb(againstItrf(write("planted.csv", planted))) - driftPpb(found), 0.05);
    }
}
