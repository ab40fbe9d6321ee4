package org.blr.tests.offsets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blr.analysis.AnalysisService;
import org.blr.analysis.groups.GroupOffsetting;
import org.blr.base.Progress;
import org.blr.model.Studies;
import org.blr.model.study.Grouping;
import org.blr.model.study.Session;
import org.blr.results.Blunders;
import org.blr.results.offsets.GroupOffsets;
import org.blr.results.series.Repeatabilities;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** Offsets between analysis centres and between types of session. */
class CentresTest extends InFolder {
    private Path saved(Path input, Object... flags) {
        Path study = folder.resolve("study.blr");
        List<Object> call = new ArrayList<>(List.of("analyze", input, "--save", study));
        Collections.addAll(call, flags);
        Cli.run(call.toArray()).succeeded();
        return study;
    }

    private Blunders reviewed(Path input) {
        AnalysisService service = Cli.service(AnalysisService.class);
        Repeatabilities table = Cli.analyzer()
                .reduce(StudyFile.load(saved(input)).getSolutions().getFirst(), Studies.empty());
        return service.analyze(table, Progress.NONE).blunders();
    }

    @Test
    void hart15mLiesFartherNorthForGoddardThanForTheNavalObservatory() {
        Path study = saved(Places.shared("data/ivs-2017-2018"), "--master", Places.shared("data/master"));
        JsonObject found = Cli.json("analyze", study, "--by", "centre");
        assertEquals(
                List.of("GSF", "USN"),
                Json.list(found, "groups").stream()
                        .map(group -> Json.text(group, "name"))
                        .toList());
        JsonObject hart = Rows.named(found, "group_offsets", "HART15M");
        assertEquals(
                List.of("USN", "GSF", "HART15M"),
                List.of(Json.text(hart, "group"), Json.text(hart, "against"), Json.text(hart, "name")));
        assertEquals(-5.9, Json.number(hart, "offset_n_mm"), 0.5);
        assertEquals(1.0, Json.number(hart, "offset_sigma_n_mm"), 0.2);
        assertTrue(hart.get("stands_out").getAsBoolean());

        String unasked = Cli.run("analyze", study).succeeded().out().replaceAll("\\s+", " ");
        assertTrue(
                unasked.matches(
                        ".*mixes analysis centres whose positions differ, USN minus GSF: .*HART15M \\(north -.*"),
                unasked);
        assertTrue(unasked.contains("(USN with R4, GSF with R1)"), unasked);
        assertTrue(Rows.standingOut(Cli.json("analyze", study, "--by", "type", "--align", "none"), "group_offsets")
                .contains("HART15M"));
        assertFalse(Cli.run("analyze", study, "--type", "R1").succeeded().out().contains("mixes"));
    }

    @Test
    void randomHalvesOfRealSessionsSeldomDiffer() {
        Blunders blunders = reviewed(Places.shared("data/ivs-2017-2018"));
        List<Session> sessions = new ArrayList<>(blunders.without().solution().getSessions());
        Random random = new Random(1);
        int alarms = 0;
        for (int trial = 0; trial < 400; trial++) {
            Collections.shuffle(sessions, random);
            IntStream.range(0, sessions.size()).forEach(i -> sessions.get(i).setCentre(i % 2 == 0 ? "ONE" : "TWO"));
            alarms += GroupOffsetting.of(blunders, Grouping.CENTRE)
                            .getFirst()
                            .standingOut()
                            .isEmpty()
                    ? 0
                    : 1;
        }
        assertTrue(alarms <= 40, alarms + " of 400");
    }

    @Test
    void aPlantedOffsetIsFoundOnlyBetweenCentresThatOverlapInTime() throws IOException {
        MadeNetwork.Change planted = (session, station, at) ->
                session % 2 == 1 ? MadeNetwork.raised("KOKEE", 20).apply(session, station, at) : at;
        Blunders blunders =
                reviewed(write("input.csv", new MadeNetwork(60, 7).positions(planted.then(MadeNetwork.noise(4, 1)))));
        List<Session> sessions = blunders.without().solution().getSessions();
        IntStream.range(0, 60).forEach(i -> sessions.get(i).setCentre(i % 2 == 0 ? "ONE" : "TWO"));
        GroupOffsets found = GroupOffsetting.of(blunders, Grouping.CENTRE).getFirst();
        assertEquals(List.of("KOKEE"), found.standingOut());
        assertEquals(20, found.stations().getFirst().componentsMm().getLast().value(), 2);

        IntStream.range(0, 60).forEach(i -> sessions.get(i).setCentre(i < 30 ? "ONE" : "TWO"));
        assertEquals(List.of(), GroupOffsetting.of(blunders, Grouping.CENTRE));
    }
}
