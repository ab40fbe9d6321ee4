package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples, copied out of the checkout, built against the unpacked product, installed and used. */
class ExamplesTest {
    private static Product product;
    private static String installed;

    @BeforeAll
    static void buildAndInstall(@TempDir Path folder) throws Exception {
        product = new Product(folder);
        product.run(product.command("cp", "-R", Places.ROOT.resolve("examples"), "my examples"))
                .succeeded();
        installed = product.shell("""
                rm -rf 'my examples'/*/target
                'my examples/build' '../my tools/blr-workbench' | while read -r jar; do blr plugins install "$jar" </dev/null; done
                """).clean().out();
    }

    @Test
    void eachSaysWhatItAdds() {
        for (String part : List.of("the model correlated", "the model latitude", "the section latitudes")) {
            assertTrue(installed.contains(part), installed);
        }
    }

    /** Stations on one meridian, with σh = 1 mm, dry = 3 mm, wet = 6 mm and the power 4. */
    @Test
    void theModelByLatitudeFindsKnownErrorsAndPredictsForANewStation() throws Exception {
        List<Integer> latitudes = List.of(-70, -35, 0, 20, 50, 80);
        StringBuilder table = new StringBuilder("station1,station2,length_km,wrms_mm\n");
        latitudes.forEach(from -> latitudes.stream()
                .filter(to -> to > from)
                .forEach(to -> table.append(
                        name(from) + "," + name(to) + "," + lengthKm(from, to) + "," + wrmsMm(from, to) + "\n")));
        Files.writeString(product.work().resolve("exact.csv"), table);
        Files.write(
                product.work().resolve("places.txt"),
                Stream.concat(latitudes.stream(), Stream.of(-10))
                        .map(latitude -> name(latitude) + " " + place(latitude).xM() + " "
                                + place(latitude).yM() + " " + place(latitude).zM())
                        .toList());
        String call = "exact.csv --stations places.txt --model latitude --latitude.power 4 --format json";

        JsonObject analysis = product.shell("blr analyze " + call).json();
        JsonObject values = Json.fit(analysis, "latitude", "wrms", "likelihood").getAsJsonObject("values");
        assertArrayEquals(
                new double[] {1, 3, 6},
                values.asMap().values().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray(),
                1e-3);
        assertEquals(
                List.of("org.example.latitude 1.0.0", "org.example.section 1.0.0"),
                Json.list(analysis, "plugins").stream()
                        .map(plugin -> Json.text(plugin, "name") + " " + Json.text(plugin, "version"))
                        .toList());

        JsonObject predicted = product.shell("blr predict " + call + " --network " + name(-10) + "," + name(50))
                .json();
        assertEquals(
                wrmsMm(-10, 50), Json.number(Json.list(predicted, "baselines").getFirst(), "repeatability_mm"), 1e-3);
    }

    private static String name(int latitudeDeg) {
        return (latitudeDeg < 0 ? "SOUTH" : "NORTH") + Math.abs(latitudeDeg);
    }

    private static Position place(int latitudeDeg) {
        return Position.geodetic(0.5, Math.toRadians(latitudeDeg));
    }

    private static double lengthKm(int fromDeg, int toDeg) {
        return place(fromDeg).minus(place(toDeg)).normM() / 1000;
    }

    private static double wrmsMm(int fromDeg, int toDeg) {
        double share = Math.pow(lengthKm(fromDeg, toDeg) / 12742, 2);
        double wetness = Math.pow(Math.cos(Math.toRadians(fromDeg)), 4) + Math.pow(Math.cos(Math.toRadians(toDeg)), 4);
        return Math.sqrt(2 * (1 - share) + (18 + 36 * wetness) * share);
    }

    @Test
    void theSectionShowsInTheTextTheJsonAndTheReport() throws Exception {
        String text = product.blr("analyze", "--example", "--out", "report")
                .succeeded()
                .out();
        assertTrue(text.contains("Stations from north to south"), text);
        String page = Files.readString(product.work().resolve("report/report.html"));
        for (String part :
                List.of("Stations from north to south", "scatter by latitude", "org.example.section 1.0.0")) {
            assertTrue(page.contains(part), part);
        }
        JsonObject northmost = Json.list(
                        product.blr("analyze", "--example", "--format=json").json(), "latitudes")
                .getFirst();
        assertEquals("NYALES20", Json.text(northmost, "name"));
        assertEquals(78.93, Json.number(northmost, "latitude_deg"), 0.05);
    }

    @Test
    void onAPlainClassPathTheLibraryTakesThePluginsThatAreOnIt() throws Exception {
        Files.writeString(product.work().resolve("Main.java"), """
                import org.blr.library.Library;
                public class Main {
                    public static void main(String[] arguments) {
                        Library library = Library.open();
                        var study = library.example();
                        library.set(study, "model", "latitude");
                        library.set(study, "latitude.power", "3");
                        var findings = library.analyze(study);
                        library.sections().forEach(section -> { section.tables(findings); section.charts(findings); });
                        library.save(study, java.nio.file.Path.of("saved.blr"));
                        System.out.print(library.analyze(library.read(java.nio.file.Path.of("saved.blr"))).headline().get().values().get("wet_mm").value());
                    }
                }
                """);
        Outcome program = product.shell(
                        "java -cp '../my tools/blr-workbench/plugins/*:my examples/org.example.latitude/target/*' Main.java")
                .clean();
        JsonObject fit =
                Json.fit(product.blr("analyze", "saved.blr", "--format=json").json(), "latitude", "wrms", "likelihood");
        assertEquals(Json.number(fit.getAsJsonObject("values"), "wet_mm"), Double.parseDouble(program.out()));
    }
}
