package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.blr.analysis.AnalysisService;
import org.blr.base.Progress;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.results.PositionStep;
import org.blr.results.SuggestedBreak;
import org.blr.results.series.Repeatabilities;
import org.blr.simulation.Campaign;
import org.blr.simulation.StationTruth;
import org.blr.tests.support.Cli;
import org.junit.jupiter.api.Test;

/** A station's step is found in its own positions, and is given to it alone. */
class StationStepsTest {
    private static final double STEP_MJD = Simulated.START_MJD + 7 * 30 - 3;

    private static Campaign stepped(int seed, String station, double... sizeMm) {
        return Simulated.campaign(60, 7, 0.1, seed)
                .with(station, own -> own.withJump(new StationTruth.Jump(STEP_MJD, sizeMm)));
    }

    static List<SuggestedBreak> suggested(Solution solution, Study decisions) {
        AnalysisService service = Cli.service(AnalysisService.class);
        Repeatabilities table = Simulated.table(solution, decisions);
        return service.analyze(table, Progress.NONE).breakFindings().suggested();
    }

    private static List<String> stations(List<SuggestedBreak> breaks) {
        return breaks.stream().map(SuggestedBreak::stations).toList();
    }

    @Test
    void aStepOfAnySizeIsGivenToItsStationWithItsDirectionAndSize() {
        for (double sizeMm : new double[] {40, -300, 5000}) {
            for (double factor : new double[] {0, 4}) {
                List<SuggestedBreak> found = suggested(
                        stepped(1, "MATERA", 0, 0, sizeMm).toSolution("simulated"),
                        Simulated.with(settings -> settings.setOutlierFactor(factor)));
                assertEquals(List.of("MATERA"), stations(found), sizeMm + " mm");
                PositionStep own = found.getFirst().inPositions().orElseThrow();
                assertEquals(LocalAxis.UP, own.direction());
                assertEquals(1, own.step().sizeMm().value() / sizeMm, 0.25);
                assertEquals(STEP_MJD, found.getFirst().epochMjd(), 10);
            }
        }
    }

    @Test
    void fiveSessionsAtTheEndAreEnoughToTellAStepAndFewerAreNot() {
        for (int after : new int[] {2, 4, 5}) {
            Campaign campaign = Simulated.campaign(30 + after, 7, 0, 2)
                    .with("KOKEE", own -> own.withJump(new StationTruth.Jump(STEP_MJD, new double[] {0, 0, 100})));
            assertEquals(
                    after == 5 ? List.of("KOKEE") : List.of(),
                    suggested(campaign.toSolution("simulated"), Studies.empty()).stream()
                            .filter(one -> one.inPositions().isPresent())
                            .map(SuggestedBreak::stations)
                            .toList());
        }
    }

    @Test
    void aDeclaredOrDismissedStepIsNotSuggested() {
        for (boolean dismissed : new boolean[] {false, true}) {
            Study study = Studies.empty();
            Break known = StudyFactory.eINSTANCE.createBreak();
            known.setStation("MATERA");
            known.setEpochMjd(STEP_MJD);
            known.setIgnored(dismissed);
            study.getBreaks().add(known);
            assertEquals(List.of(), suggested(stepped(3, "MATERA", 20, 0, 60).toSolution("simulated"), study));
        }
    }

    @Test
    void aStationWhosePositionsStayDoesNotClaimItsPartnersStep() {
        Solution solution = Simulated.placing(stepped(4, "KOKEE", 0, 0, 80), station -> !station.equals("KOKEE"));
        Study study = Studies.empty();
        solution.getBaselines().stream()
                .map(Studies::nameOf)
                .filter(name -> name.contains("KOKEE") && !name.contains("WETTZELL"))
                .forEach(name -> study.getExclusions().add(Simulated.ofBaseline(name)));
        assertEquals(List.of("KOKEE"), stations(suggested(solution, study)));
    }

    @Test
    void sixtyMillimetresInTheHeightOfABusyRealStationAreGivenToItAlone() {
        RealSessions real = new RealSessions();
        assertEquals(List.of(), suggested(real.solution(), Studies.empty()));
        for (String station : List.of("KOKEE", "WETTZELL", "YARRA12M", "FORTLEZA")) {
            double[] epochsMjd = real.epochsMjd(station);
            double middleMjd = epochsMjd[epochsMjd.length / 2];
            List<SuggestedBreak> found = suggested(real.raised(station, middleMjd, 60), Studies.empty());
            assertEquals(List.of(station), stations(found));
            assertEquals(middleMjd, found.getFirst().epochMjd(), 15);
        }
    }

    @Test
    void aBlunderInTheFirstOrLastSessionIsNoStep() {
        for (int session : new int[] {0, 52}) {
            Campaign campaign = Simulated.offOnce(Simulated.campaign(53, 7, 0, 1), "KOKEE", session, 0, 0, -120);
            assertEquals(List.of(), suggested(Simulated.lengthsAlone(campaign), Studies.empty()));
            assertEquals(List.of(), suggested(campaign.toSolution("simulated"), Studies.empty()));
        }
    }
}
