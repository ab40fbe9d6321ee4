package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.Blunder;
import org.blr.results.Blunders;
import org.blr.results.SessionOffsets;
import org.blr.results.SolutionFindings;
import org.blr.results.series.Measured;
import org.blr.simulation.Campaign;
import org.junit.jupiter.api.Test;

/** The search of --outliers 4 runs unasked, drops nothing, and says how each station stands in any session. */
class BlundersTest {
    private static final Campaign CLEAN = Simulated.campaign(30, 7, 0, 1);

    private static List<String> named(List<Blunder> blunders) {
        return blunders.stream()
                .map(blunder -> blunder.name() + "@" + blunder.session())
                .toList();
    }

    @Test
    void blundersAreFoundAsTheFlagFindsThemAndStillCount() {
        Campaign off = Simulated.offOnce(Simulated.offOnce(CLEAN, "KOKEE", 9, 0, 0, -400), "MATERA", 9, 60, 0, 0);
        Solution solution = off.toSolution("simulated");
        SolutionFindings findings = Simulated.findings(solution, Studies.empty());
        assertEquals(List.of("KOKEE@9", "MATERA@9"), named(findings.blunders().counting()));
        assertEquals(25, findings.blunders().lengths());
        assertEquals(Map.of(), findings.analysis().tally().leftOut());

        Blunders dropped = Simulated.findings(solution, Simulated.with(settings -> settings.setOutlierFactor(4)))
                .blunders();
        assertEquals(List.of("KOKEE@9", "MATERA@9"), named(dropped.all()));
        assertEquals(0, dropped.lengths());

        SessionOffsets session = findings.blunders().in(9);
        assertEquals(
                List.of("KOKEE", "MATERA"),
                session.stations().stream()
                        .filter(station -> station.standing() == SessionOffsets.Standing.STANDS_OUT)
                        .map(SessionOffsets.OfStation::station)
                        .toList());
        Measured upMm =
                session.of("KOKEE").orElseThrow().offsetMm().orElseThrow().getLast();
        assertEquals(-400, upMm.value(), 3 * upMm.sigma());
        assertEquals(6.5, upMm.sigma(), 2);
        assertEquals(SessionOffsets.Standing.NORMAL, findings.blunders().in(10).standing());
    }

    @Test
    void ordinaryOffsetsAndResidualsAreAsLargeAsTheirErrors() {
        Blunders blunders = Simulated.findings(Simulated.solution(CLEAN, Simulated.randomDatum(0.1)), Studies.empty())
                .blunders();
        List<SessionOffsets> sessions =
                IntStream.range(0, 30).mapToObj(blunders::in).toList();
        Stream<Measured> offsets = sessions.stream()
                .flatMap(session -> session.stations().stream())
                .flatMap(station -> station.offsetMm().orElseThrow().stream());
        Stream<Measured> residuals = sessions.stream()
                .flatMap(session -> session.lengths().stream())
                .map(length -> length.residualMm().orElseThrow());
        // The errors of offsets allow for heavy tails, and so are a tenth too large for this normal noise.
        for (Stream<Measured> values : List.of(offsets, residuals)) {
            assertEquals(
                    1,
                    Math.sqrt(values.mapToDouble(mm -> Math.pow(mm.value() / mm.sigma(), 2))
                            .average()
                            .orElseThrow()),
                    0.12);
        }
    }

    @Test
    void aJumpOfTheDatumIsNoBlunderHoweverTheSessionsAreAligned() {
        Solution solution = Simulated.solution(
                CLEAN, (session, station) -> station.position().plus(new Position(session == 7 ? 0.3 : 0, 0, 0)));
        for (double factor : new double[] {0, 4}) {
            SolutionFindings findings = Simulated.findings(solution, Simulated.with(settings -> {
                settings.setAlign(org.blr.model.study.Alignment.NONE);
                settings.setOutlierFactor(factor);
            }));
            assertEquals(List.of(), findings.blunders().all());
        }
    }

    @Test
    void aStationWithTooFewSessionsIsUntested() {
        Study study = Studies.empty();
        IntStream.range(0, 28)
                .forEach(i -> study.getExclusions()
                        .add(Simulated.exclusion("KOKEE", CLEAN.session(i).name())));
        SessionOffsets last = Simulated.findings(CLEAN.toSolution("simulated"), study)
                .blunders()
                .in(29);
        assertEquals(
                SessionOffsets.Standing.UNTESTED, last.of("KOKEE").orElseThrow().standing());
        assertEquals(
                SessionOffsets.Standing.NORMAL, last.of("MATERA").orElseThrow().standing());
    }

    @Test
    void aBlunderWithoutWhichTooFewSessionsAreLeftStillMattersAndIsTheWorstSession() {
        Campaign five = Simulated.campaign(5, 1, 0, 1);
        SolutionFindings findings = Simulated.findings(
                Simulated.solution(
                        five, (session, station) -> station.position().times(session == 2 ? 1 + 1e-6 : 1)),
                Studies.empty());
        assertEquals(
                Optional.empty(),
                findings.diagnosis().withoutBlunders().orElseThrow().fit());
        assertEquals(Optional.of(five.session(2).name()), findings.worstSession());
    }
}
