package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against Solve's own output, and an independent implementation's. */
class RealDataTest extends InFolder {
    @ParameterizedTest
    @ValueSource(strings = {"cont17", "ivs-2017-2018"})
    void agreesWithTheIndependentAnalysis(String name) throws IOException {
        JsonObject expected = JsonParser.parseString(Files.readString(Places.shared("expected/" + name + ".json")))
                .getAsJsonObject();
        JsonObject actual = Cli.json("analyze", Places.shared("data/" + name));
        assertFalse(Json.list(actual, "sessions").isEmpty());
        assertTrue(Json.list(actual, "sessions").stream()
                .allMatch(session -> Names.isDatabase(Json.text(session, "session"))));
        assertEquals(
                name.equals("cont17") ? 0 : 17, Json.list(actual, "warnings").size());
        assertEquals(
                Json.list(expected, "baselines").size(),
                Json.list(actual, "baselines").size());
        for (JsonObject row : Json.list(expected, "baselines")) {
            JsonObject own = Json.baseline(actual, Json.text(row, "name"));
            row.keySet().stream()
                    .filter(key -> !key.equals("name") && !row.get(key).isJsonNull())
                    .forEach(key -> assertEquals(
                            Json.number(row, key), Json.number(own, key), key.endsWith("_m") ? 1e-6 : 1e-3, row + key));
        }
        for (JsonObject fit : Json.list(expected, "fits")) {
            fit.getAsJsonObject("values")
                    .asMap()
                    .forEach((key, value) -> assertEquals(
                            1,
                            Json.value(actual, Json.text(fit, "quantity"), Json.text(fit, "estimator"), key)
                                    / value.getAsDouble(),
                            1e-5));
        }
    }

    @Test
    void oneSessionGivesTheMemosFigure() {
        JsonObject analysis = Cli.json("analyze", Places.shared("data/cont17/c1701_spoolfile.txt"));
        assertEquals(0.263, Json.value(analysis, "formal", "memo", "sigma_h_mm"), 5e-4);
        assertEquals(3.563, Json.value(analysis, "formal", "memo", "sigma_v_mm"), 5e-4);
    }

    @Test
    void sinexGivesSolvesOwnLengthsFromCovarianceAndFromNormalEquations() throws IOException {
        Path sinex = Places.shared("data/r4721/r4721.snx");
        Outcome solve =
                Cli.run("lengths", Places.shared("data/r4721/r4721.spl")).clean();
        List<String> names = solve.rows().stream()
                .map(row -> row.split(",")[2] + "/" + row.split(",")[3])
                .toList();
        assertEquals(19, names.size());
        Path stripped = write(
                "normals",
                Files.readString(sinex, StandardCharsets.ISO_8859_1)
                        .replaceAll("(?s)\\+SOLUTION/ESTIMATE.*-SOLUTION/MATRIX_ESTIMATE L COVA", ""));
        for (Outcome own : List.of(
                Cli.run("lengths", sinex),
                Cli.run("lengths", stripped),
                Cli.run("lengths", sinex, "--route=normals"),
                Cli.run("lengths", sinex, "--route=estimates"))) {
            own.clean();
            names.forEach(name -> assertArrayEquals(solve.length(name), own.length(name), 0.01, name));
        }
        String nineDigits = Pattern.compile("(\\d\\.\\d{8})\\d{6}(D[-+](?!0\\d 0\\.0))")
                .matcher(Files.readString(stripped))
                .replaceAll("$1$2");
        Outcome rounded = lengths(nineDigits).clean();
        names.forEach(name -> assertArrayEquals(solve.length(name), rounded.length(name), 0.2, name));
        Outcome fixed = Cli.run("lengths", sinex, "--fix-sources").clean();
        assertEquals(
                27,
                names.stream()
                        .mapToDouble(name -> Math.abs(fixed.length(name)[0] - solve.length(name)[0]))
                        .max()
                        .orElseThrow(),
                1);
    }

    /** Without sources and Earth orientation the equations fix their own rotation, and lack only a translation. */
    @Test
    void equationsOfStationsAloneAgreeWithADirectSolutionUnderNoNetTranslation() throws IOException {
        int size = 21;
        String text = Files.readString(Places.shared("data/r4721/r4721.snx"), StandardCharsets.ISO_8859_1);
        List<String[]> apriori = leadingRows(text, "APRIORI", size);
        List<String[]> matrix = leadingRows(text, "DECOMPOSED_NORMAL_MATRIX", size);
        List<String[]> vector = leadingRows(text, "DECOMPOSED_NORMAL_VECTOR", size);
        RealMatrix bordered = MatrixUtils.createRealMatrix(size + 3, size + 3);
        double[] right = new double[size + 3];
        for (String[] row : matrix) {
            setBoth(bordered, Integer.parseInt(row[0]) - 1, Integer.parseInt(row[1]) - 1, Double.parseDouble(row[2]));
        }
        for (int i = 0; i < size; i++) {
            setBoth(bordered, size + i % 3, i, 1e5);
            right[i] = Double.parseDouble(vector.get(i)[1]);
        }
        double[] shiftM = MatrixUtils.inverse(bordered).operate(right);
        Outcome own = lengths(text.substring(0, text.indexOf("+SOLUTION/APRIORI")) + block("APRIORI", apriori)
                        + block("DECOMPOSED_NORMAL_MATRIX", matrix) + block("DECOMPOSED_NORMAL_VECTOR", vector)
                        + "%ENDSNX\n")
                .clean();
        List<String> names = List.of("FORTLEZA", "HART15M", "KOKEE", "NYALES20", "RAEGYEB", "WETTZELL", "YEBES40M");
        IntToDoubleFunction solvedM = i -> Double.parseDouble(apriori.get(i)[8]) + shiftM[i];
        for (int second = 1; second < names.size(); second++) {
            for (int first = 0; first < second; first++) {
                double squares = 0;
                for (int axis = 0; axis < 3; axis++) {
                    squares += Math.pow(
                            solvedM.applyAsDouble(3 * second + axis) - solvedM.applyAsDouble(3 * first + axis), 2);
                }
                assertEquals(
                        1000 * Math.sqrt(squares), own.length(names.get(first) + "/" + names.get(second))[0], 0.01);
            }
        }
    }

    private static void setBoth(RealMatrix matrix, int row, int column, double value) {
        matrix.setEntry(row, column, value);
        matrix.setEntry(column, row, value);
    }

    private static List<String[]> leadingRows(String sinex, String block, int lastIndex) {
        return sinex.substring(sinex.indexOf("+SOLUTION/" + block), sinex.indexOf("-SOLUTION/" + block))
                .lines()
                .filter(line -> line.startsWith(" "))
                .map(line -> line.strip().replaceAll("D([-+])", "E$1").split(" +"))
                .filter(row -> Integer.parseInt(row[0]) <= lastIndex)
                .toList();
    }

    private static String block(String name, List<String[]> rows) {
        return rows.stream()
                .map(row -> " " + String.join(" ", row) + "\n")
                .collect(Collectors.joining("", "+SOLUTION/" + name + "\n", "-SOLUTION/" + name + "\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "21DEC17XU_no_stations.snx,0,no station",
        "aov032_spoolfile.txt,22,placeholder",
        "r1878_spoolfile.txt,0,singular",
        "r1883_spoolfile.txt,36,''",
        "r4721_no_baseline_table.txt,15,table",
        "r4876_cut_off.txt,42,cut off",
        "'',184,given twice"
    })
    void awkwardFilesGiveTheirGoodRowsOrNameTheirFault(String name, int rows, String fault) {
        Outcome outcome =
                Cli.run("lengths", Places.shared("data/awkward/" + name)).says(fault);
        assertEquals(rows, outcome.out().lines().skip(1).count());
    }

    @Test
    void gnssFilesAllRead() {
        assertEquals(
                120,
                Cli.run("lengths", Places.shared("data/gnss")).clean().rows().size());
    }

    @ParameterizedTest
    @CsvSource({"NYALES20/WETTZELL,1.794", "KOKEE/NYALES20,6.328", "KOKEE/WETTZELL,8.750"})
    void theRealDaysOfCont05(String name, double wrmsMm) {
        JsonObject row = Json.baseline(
                Cli.json(
                        "analyze",
                        Places.shared("data/getpar"),
                        "--from=2005-09-12",
                        "--to=2005-09-27",
                        "--wrms=plain"),
                name);
        assertEquals(15, Json.number(row, "sessions"));
        assertEquals(wrmsMm, Json.number(row, "wrms_mm"), 5e-4);
    }

    @Test
    void theDenaliEarthquake() throws IOException {
        Path series = Places.shared("data/getpar/FORTLEZA-GILCREEK.txt");
        Path breaks = Places.shared("data/catalogs/VLBI-DISCONT.txt");
        Path shifted = write(
                "shifted",
                Cli.run("lengths", series)
                        .succeeded()
                        .out()
                        .lines()
                        .map(line -> {
                            String[] cells = line.split(",");
                            cells[4] = cells[1].matches("\\d.*") && cells[1].compareTo("2002-11-04") > 0
                                    ? Double.toString(Double.parseDouble(cells[4]) + 0.04)
                                    : cells[4];
                            return String.join(",", cells) + "\n";
                        })
                        .collect(Collectors.joining()));
        Map.of(series, -1.5, shifted, 38.5).forEach((file, stepMm) -> {
            JsonObject result = Cli.json("series", file, "--breaks", breaks);
            assertEquals(stepMm, Json.number(Json.list(result, "steps").getFirst(), "step_mm"), 0.05);
            assertEquals(13.88, Json.number(result, "wrms_mm"), 0.005);
        });
        String suggested = Json.text(
                Json.list(Cli.json("series", shifted), "suggested_breaks").getFirst(), "date");
        assertEquals(Epochs.parse("2002-11-03"), Epochs.parse(suggested), 30);
    }

    @Test
    void theFramesCataloguesReadWithoutAWarning() {
        Path frame = Places.shared("data/catalogs/ITRF2020-IVS-TRF.SSC.txt");
        Outcome outcome = Cli.run(
                        "series",
                        Places.shared("data/getpar/FORTLEZA-GILCREEK.txt"),
                        "--breaks",
                        frame,
                        "--psd",
                        Places.shared("data/catalogs/ITRF2020-psd-vlbi.dat"),
                        "--stations",
                        Places.shared("data/catalogs/ns-codes.txt"),
                        "--format=json")
                .clean();
        assertEquals(1, Json.list(outcome.json(), "steps").size());
        assertNotEquals(0, Json.number(Json.list(outcome.json(), "points").getLast(), "post_seismic_mm"));
    }
}
