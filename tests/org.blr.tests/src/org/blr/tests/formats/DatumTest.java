package org.blr.tests.formats;

import static org.blr.tests.formats.StarNetwork.STATIONS;
import static org.blr.tests.formats.StarNetwork.assertObserved;
import static org.blr.tests.formats.StarNetwork.file;
import static org.blr.tests.formats.StarNetwork.matrix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The datum, constraints, velocities and routes of SINEX. */
class DatumTest extends InFolder {
    private static final List<Position> AXES =
            List.of(new Position(1, 2, 3), new Position(0, 1, -1), new Position(2, 0, 1));
    private static final String HELD = "held so tightly";

    private static StarNetwork star() {
        return new StarNetwork(List.of(), false);
    }

    private static String normals(StarNetwork network) {
        return file(network.aprioriBlock(), network.normalBlocks());
    }

    private static String covariance(StarNetwork network) {
        return matrix("MATRIX_ESTIMATE L COVA", MatrixUtils.inverse(network.normal()));
    }

    @ParameterizedTest
    @CsvSource({"0,false,3", "1,false,4", "2,false,5", "3,false,6", "0,true,0", "1,true,1", "3,true,3"})
    void addsOnlyTheConditionsThatTheEquationsLack(int freeTurns, boolean anchored, int conditions) throws IOException {
        StarNetwork network = new StarNetwork(AXES.subList(0, freeTurns), false);
        Loaded loaded = Loaded.of(write("input", normals(anchored ? network.holding(2, 1e-4) : network)), folder);
        assertObserved(loaded.outcome().clean(), STATIONS);
        String method = loaded.positions("KOKEE").run(0).getMethod();
        assertTrue(method.startsWith("normal equations with " + conditions + " datum condition"), method);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-6, 0.01, 1, 10, 1000})
    void aDatumOfTheirOwnStrainsNothingHoweverTightOrLoose(double sigmaM) throws IOException {
        assertObserved(lengths(normals(star().holding(2, sigmaM))).clean(), STATIONS);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void noConditionMakesUpForAStationWithoutData(int freeTurns) throws IOException {
        Loaded loaded = Loaded.of(
                write("input", normals(new StarNetwork(AXES.subList(0, freeTurns), false).without(STATIONS - 1))),
                folder);
        assertObserved(loaded.outcome().says("do not determine", "/WETTZELL"), STATIONS - 1);
        assertEquals(10, loaded.outcome().rows().size());
        assertTrue(loaded.positions("KOKEE").sigmaMm(0, 0) < 3);
        assertFalse(loaded.outcome().out().contains("WETTZELL"));
    }

    @Test
    void movesPositionsToTheEpochOfTheDataByEveryRoute() throws IOException {
        StarNetwork held = new StarNetwork(List.of(), true).holding(0, 0.01);
        for (String text : List.of(
                normals(new StarNetwork(AXES, true)),
                file(held.estimatesBlock(), covariance(held)),
                file(held.estimatesBlock(), matrix("MATRIX_ESTIMATE L INFO", held.normal())))) {
            Outcome outcome = lengths(text).clean();
            assertObserved(outcome, STATIONS);
            assertTrue(outcome.out().contains(",2024-01-03T06:00:00Z,"), outcome.out());
        }
        assertEquals(
                lengths(normals(held)).length("KOKEE/WETTZELL")[0],
                lengths(file(held.estimatesBlock())).length("KOKEE/WETTZELL")[0],
                1e-3);
    }

    @Test
    void aVelocityThatWasNotEstimatedIsTheAprioriOne() throws IOException {
        StarNetwork held = new StarNetwork(List.of(), true).holding(0, 0.01);
        String positions = held.aprioriBlock()
                .replace("APRIORI", "ESTIMATE")
                .replaceAll(".* VEL.*\n", "")
                .replace("0.00000e+00", "1.00000e-03");
        double aprioriMm = 1000
                * Sites.ALL.get(2).position().minus(Sites.ALL.get(5).position()).normM();
        assertEquals(
                aprioriMm, lengths(file(held.aprioriBlock(), positions)).clean().length("KOKEE/WETTZELL")[0], 1e-3);
        lengths(file(positions)).says("have no velocities", "2004-01-03");
    }

    @Test
    void aStationWithHalfAVelocityIsLeftOut() throws IOException {
        String text = file(new StarNetwork(List.of(), true).holding(0, 0.01).estimatesBlock())
                .replaceAll(".*VELY   7224.*\n", "");
        assertEquals(10, lengths(text).says("a part of its velocity").rows().size());
    }

    @Test
    void theVarianceFactorScalesAnInformationMatrixAlone() throws IOException {
        StarNetwork held = star().holding(0, 0.01);
        String factor = StarNetwork.block("STATISTICS", Stream.of(" VARIANCE FACTOR                 4.0D+00"));
        String information = matrix("MATRIX_ESTIMATE L INFO", held.normal().scalarMultiply(4));
        for (String blocks : List.of(
                held.estimatesBlock() + information,
                held.estimatesBlock() + covariance(held),
                held.aprioriBlock() + held.normalBlocks())) {
            assertObserved(lengths(file(factor, blocks)).clean(), STATIONS);
        }
        lengths(file(factor.replace("4.0D+00", "*******"), held.estimatesBlock(), information))
                .says("VARIANCE FACTOR");
    }

    @Test
    void saysWhichRouteItTookAndLetsTheUserChoose() throws IOException {
        StarNetwork pulled = star().holding(0, 1e-3).holding(2, 2e-3);
        Path sigmas = write("sigmas", file(pulled.estimatesBlock(), star().aprioriBlock(), star().normalBlocks()));
        Outcome solved = Cli.run("lengths", sigmas).clean();
        assertObserved(solved, STATIONS);
        Outcome own = Cli.run("lengths", sigmas, "--route=estimates").clean();
        double largestMm = IntStream.range(0, 15)
                .mapToDouble(i -> 1000
                        * Math.abs(Double.parseDouble(own.rows().get(i).split(",")[4])
                                - Double.parseDouble(solved.rows().get(i).split(",")[4])))
                .max()
                .orElseThrow();
        assertTrue(largestMm > 5, own.out());
        solved.says("--route estimates", String.format(Locale.ROOT, "up to %.2f mm", largestMm));

        Path both = write(
                "both",
                file(pulled.estimatesBlock(), covariance(pulled), star().aprioriBlock(), star().normalBlocks()));
        assertEquals(
                own.length("HART15M/KOKEE")[0],
                Cli.run("lengths", both).says("--route normals").length("HART15M/KOKEE")[0],
                1e-4);
        assertObserved(Cli.run("lengths", both, "--route=normals"), STATIONS);
    }

    @Test
    void saysWhenTheChosenRouteIsNotThere() {
        Cli.run("lengths", Places.sample("normals.snx"), "--route=estimates")
                .clean()
                .says("has no estimates");
        Cli.run("lengths", Places.sample("covariance.snx"), "--route=normals")
                .clean()
                .says("no usable normal equations");
    }

    @ParameterizedTest
    @CsvSource({
        "COVA,1e-4,1e-4,true",
        "INFO,1e-4,1e-4,true",
        "CORR,1e-4,1e-4,true",
        "COVA,1e-4,1,false",
        "INFO,1e-4,1,false",
        "COVA,0.01,0.01,false",
        "INFO,0.01,0.01,false"
    })
    void warnsWhenConstraintsHoldALength(String form, double firstM, double secondM, boolean warns) throws IOException {
        StarNetwork held = star().holding(0, firstM).holding(2, secondM);
        double power = form.equals("INFO") ? -2 : form.equals("COVA") ? 2 : 1;
        RealMatrix constraints = MatrixUtils.createRealMatrix(9, 9);
        for (int axis = 0; axis < 3; axis++) {
            constraints.setEntry(axis, axis, Math.pow(firstM, power));
            constraints.setEntry(6 + axis, 6 + axis, Math.pow(secondM, power));
        }
        Outcome outcome = lengths(file(
                held.aprioriBlock(),
                held.estimatesBlock(),
                covariance(held),
                matrix("MATRIX_APRIORI L " + form, constraints)));
        assertEquals(
                15,
                (warns ? outcome.says(HELD, "nothing: HART15M", "KOKEE") : outcome.clean())
                        .rows()
                        .size());
        assertFalse(outcome.err().contains("WETTZELL"), outcome.err());
    }

    @Test
    void conditionsOnTheWholeNetworkHoldNoLength() throws IOException {
        StarNetwork held = star().holding(0, 0.01);
        RealMatrix noNetTranslation = MatrixUtils.createRealMatrix(3 * STATIONS, 3 * STATIONS);
        for (int i = 0; i < 3 * STATIONS; i++) {
            for (int j = i % 3; j < 3 * STATIONS; j += 3) {
                noNetTranslation.setEntry(i, j, 1e10);
            }
        }
        lengths(file(
                        held.aprioriBlock(),
                        held.estimatesBlock(),
                        covariance(held),
                        matrix("MATRIX_APRIORI L INFO", noNetTranslation)))
                .clean();
    }

    @Test
    void warnsOfTwoStationsWithTheCodeForTightConstraints() throws IOException {
        StarNetwork held = star().holding(0, 1e-4).holding(2, 1e-4);
        String estimates = file(held.aprioriBlock(), held.estimatesBlock(), covariance(held));
        for (String text : List.of(estimates, file(held.estimatesBlock()), normals(held))) {
            lengths(tight(text, "7378|7298")).says(HELD, "KOKEE");
            lengths(tight(text, "7378")).clean();
        }
        lengths(tight(normals(star()), "7378|7298")).clean();
        lengths(tight(estimates, "7378|7298").replace(" 0.00000e+00", " 1.00000e-01"))
                .clean();
    }

    private static String tight(String sinex, String codes) {
        return sinex.replaceAll("((?:" + codes + ") .* m   ) 2", "$1 0");
    }
}
