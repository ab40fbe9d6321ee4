package org.blr.tests.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.blr.fit.Baseline;
import org.blr.fit.BoundModel;
import org.blr.fit.Derivatives;
import org.blr.fit.ErrorModel;
import org.blr.fit.Estimator;
import org.blr.fit.Network;
import org.blr.fit.NetworkModel;
import org.blr.fit.Option;
import org.blr.fit.Options;
import org.blr.fit.Parameter;
import org.blr.fit.Site;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Options and estimators of plug-ins, from the flag to the saved study and the report. */
class ContributedFitTest {
    private static final Option<Double> SCALE = new Option.Decimal("scale", "mm", 1.0, 0.1, 10, "Multiplies a");
    private static final Option<String> MOOD = new Option.Choice("mood", List.of("calm", "throws"), "Whether it works");

    @RegisterExtension
    final Registered services = new Registered();

    /** R = a times its option. */
    private static final class Scaled implements NetworkModel {
        @Override
        public String id() {
            return "my.flat";
        }

        @Override
        public String description() {
            return "test";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(SCALE, MOOD);
        }

        @Override
        public BoundModel bind(List<Site> stations, Options options) {
            if (options.get(MOOD).equals("throws")) {
                throw new IllegalStateException("as asked");
            }
            double scaleMm = options.get(SCALE);
            return new BoundModel() {
                @Override
                public List<Parameter> parameters() {
                    return List.of(Parameter.sigma("a", "", 1));
                }

                @Override
                public double varianceMm2(double[] values, Baseline baseline) {
                    return Math.pow(values[0] * scaleMm, 2);
                }
            };
        }
    }

    private record OnLogarithms(String id, double factor, double scale) implements Estimator {
        @Override
        public String description() {
            return "test";
        }

        @Override
        public double residual(double observedMm, double expectedMm, double degreesOfFreedom) {
            return factor * Math.log(observedMm * scale / expectedMm);
        }

        @Override
        public List<Option<?>> options() {
            return List.of(SCALE);
        }

        @Override
        public Estimator with(Options values) {
            return new OnLogarithms(id, factor, values.get(SCALE));
        }
    }

    private static final class WrongSign implements ErrorModel {
        @Override
        public String id() {
            return "wrong";
        }

        @Override
        public String description() {
            return "test";
        }

        @Override
        public List<Parameter> parameters(Network network) {
            return List.of(Parameter.sigma("a", "", 1));
        }

        @Override
        public double varianceMm2(double[] values, Baseline baseline) {
            return values[0] * values[0];
        }

        @Override
        public boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
            out.add(0, -2 * values[0]);
            return true;
        }
    }

    @BeforeEach
    void register() {
        services.add(NetworkModel.class, new Scaled());
        services.add(Estimator.class, new OnLogarithms("log", 1, 1));
        services.add(Estimator.class, new OnLogarithms("broken", Double.NaN, 1));
    }

    private static double a(JsonObject analysis, String estimator) {
        return Json.number(Json.fit(analysis, "my.flat", "wrms", estimator).getAsJsonObject("values"), "a");
    }

    @Test
    void anOptionIsAFlagThatIsSavedAndReported(@TempDir Path folder) {
        Path study = folder.resolve("saved.blr");
        double usual = a(Cli.json("analyze", "--example", "--model=my.flat"), "likelihood");
        String text = Cli.run("analyze", "--example", "--model=my.flat", "--my.flat.scale", "4", "--save", study)
                .succeeded()
                .out()
                .replaceAll("\\s+", " ");
        assertTrue(text.contains("my.flat.scale 4") && text.contains("(the model my.flat)"), text);
        JsonObject reopened = Cli.json("analyze", study);
        assertEquals(usual / 4, a(reopened, "likelihood"), 1e-6);
        assertEquals(
                "4", Json.text(reopened.getAsJsonObject("settings").getAsJsonObject("model_options"), "my.flat.scale"));
        assertEquals(usual, a(Cli.json("analyze", study, "--my.flat.scale=1"), "likelihood"), 1e-6);
    }

    @Test
    void helpAndRefusalsComeFromTheDeclaration() {
        String help = Cli.run("analyze", "--help").succeeded().out().replaceAll("\\s+", " ");
        assertTrue(
                help.contains("--my.flat.scale=NUMBER Multiplies a, in mm. Default: 1.")
                        && help.contains("--my.flat.mood=calm|throws"),
                help);
        Cli.run("analyze", "--example", "--my.flat.scale=11")
                .failed(2, "--my.flat.scale takes a number from 0.1 up to 10, not '11'");
        Cli.run("analyze", "--example", "--my.flat.mood=sad").failed(2, "takes one of calm, throws");
        Cli.run("analyze", "--example", "--estimator=other").failed(2, "takes one of likelihood");
    }

    @Test
    void aContributedEstimatorGivesTheAnswerWithIntervalsAndMovesNoBlame() {
        JsonObject analysis = Cli.json("analyze", "--example", "--model=my.flat,niell", "--estimator=log");
        double meanLog = Json.list(analysis, "baselines").stream()
                .mapToDouble(row -> Math.log(Json.number(row, "wrms_mm")))
                .average()
                .orElseThrow();
        assertEquals(Math.exp(meanLog), a(analysis, "log"), 1e-5);
        assertTrue(Json.fit(analysis, "my.flat", "wrms", "log")
                .getAsJsonObject("intervals")
                .get("a")
                .isJsonArray());
        assertTrue(Cli.run("analyze", "--example", "--estimator=log")
                .out()
                .contains("from the scatter (estimator log): "));
        JsonObject usual = Cli.json("analyze", "--example", "--model=my.flat,niell");
        assertEquals(usual.get("ranking"), analysis.get("ranking"));
        assertEquals(usual.get("worst_station"), analysis.get("worst_station"));
        JsonObject predicted = Cli.json("predict", "--example", "--model=my.flat", "--estimator=log", "--length=1000");
        assertEquals(
                Math.exp(meanLog), Json.number(Json.list(predicted, "baselines").getFirst(), "repeatability_mm"), 1e-5);
        assertTrue(predicted.get("plugins").toString().contains("the estimator log"));
    }

    @Test
    void theStatusIsOneOnlyIfFaultyCodeLeavesNoAnswer() {
        for (String command : List.of("analyze", "compare")) {
            Outcome alone = Cli.run(command, "--example", "--model=my.flat", "--my.flat.mood=throws");
            assertEquals(1, alone.status());
            assertTrue(
                    alone.err().contains("the model 'my.flat' threw java.lang.IllegalStateException: as asked"),
                    alone.err());
            Cli.run(command, "--example", "--model=my.flat,niell", "--my.flat.mood=throws")
                    .succeeded();
            assertEquals(1, Cli.run(command, "--example", "--estimator=broken").status());
        }
        Cli.run("analyze", "--example", "--max-length=1100", "--model=stations").says("has no fit");
    }

    @Test
    void anEstimatorHasOptionsAsAModelHas() {
        double usual = a(Cli.json("analyze", "--example", "--model=my.flat", "--estimator=log"), "log");
        JsonObject scaled = Cli.json("analyze", "--example", "--model=my.flat", "--estimator=log", "--log.scale=3");
        assertEquals(3 * usual, a(scaled, "log"), 1e-4);
    }

    @Test
    void whatIsNoLongerInstalledIsNotRecordedAsUsed(@TempDir Path folder) {
        Path both = folder.resolve("both.blr");
        Path alone = folder.resolve("alone.blr");
        Cli.json("analyze", "--example", "--model=my.flat,linear", "--estimator=log", "--log.scale=3", "--save", both);
        Cli.json("analyze", "--example", "--model=my.flat", "--my.flat.scale=2", "--save", alone);
        services.removeAll();
        assertEquals(
                Cli.json("analyze", "--example", "--model=linear").get("settings"),
                Cli.json("analyze", both).get("settings"));
        String text = Cli.run("analyze", both)
                .says("a model is not installed: my.flat", "gives the answer: log", "knows it: log.scale")
                .succeeded()
                .out();
        assertTrue(text.contains("Settings: model linear, automatic"), text);
        assertTrue(Cli.run("analyze", alone)
                .failed(1, "not installed")
                .out()
                .contains("Settings: model (none), automatic"));
        assertTrue(Cli.run("analyze", alone, "--format=json").out().contains("\"model\": []"));
    }

    @Test
    void aWrongDerivativeIsNamedOnce() {
        services.add(ErrorModel.class, new WrongSign());
        JsonObject analysis = Cli.json("analyze", "--example", "--model=wrong,my.flat");
        assertEquals(
                a(analysis, "likelihood"),
                Json.number(Json.fit(analysis, "wrong", "wrms", "likelihood").getAsJsonObject("values"), "a"),
                1e-5);
        assertEquals(
                List.of("the model 'wrong' is fitted with finite differences: its derivative with respect to a"),
                Json.list(analysis, "warnings").stream()
                        .map(warning -> Json.text(warning, "message").replaceFirst(" is -2.000 .*", ""))
                        .toList());
    }

    @Test
    void aResultThatNoPluginTouchedNamesNone() {
        assertEquals(List.of(), Json.list(Cli.json("analyze", "--example"), "plugins"));
    }
}
