package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.fit.Baseline;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.Parameter;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class FaultyPluginTest {
    private record Model(String id, DoubleSupplier variance) implements ErrorModel {
        @Override
        public String description() {
            return "faulty";
        }

        @Override
        public List<Parameter> parameters(Network network) {
            return List.of(Parameter.sigma("a", "mm", 1));
        }

        @Override
        public double varianceMm2(double[] values, Baseline baseline) {
            return values[0] * values[0] * variance.getAsDouble();
        }
    }

    private static final class ThrowingImporter implements Importer {
        @Override
        public String id() {
            return "thrower";
        }

        @Override
        public String description() {
            return "faulty";
        }

        @Override
        public boolean recognises(InputFile file) {
            throw new NoClassDefFoundError("a library");
        }

        @Override
        public void read(InputFile file, ImportSink sink) {
            fail("it recognised nothing");
        }
    }

    private final BundleContext context =
            FrameworkUtil.getBundle(FaultyPluginTest.class).getBundleContext();
    private final List<ServiceRegistration<?>> registered = new ArrayList<>();

    @AfterEach
    void unregister() {
        registered.forEach(ServiceRegistration::unregister);
    }

    @Test
    void aFaultyModelIsReportedByNameAndTheRestGoOn() {
        Stream.of(
                        new Model("throws", () -> Double.parseDouble("x")),
                        new Model("nan", () -> Double.NaN),
                        new Model("niell", () -> 1),
                        new Model("constant", () -> 1))
                .forEach(model -> registered.add(context.registerService(ErrorModel.class, model, null)));
        JsonObject analysis = Cli.run("analyze", "--example", "--model=all", "--format=json")
                .says("'throws' threw", "'nan' returned the variance NaN", "reuses the id 'niell'")
                .json();
        assertEquals(
                Set.of("niell", "linear", "quadratic", "exponential", "stations", "constant"),
                Json.list(analysis, "ranking").stream()
                        .map(rank -> Json.text(rank, "model"))
                        .collect(Collectors.toSet()));
        assertTrue(Json.value(analysis, "wrms", "likelihood", "sigma_v_mm") > 4);
        double meanSquare = Json.list(analysis, "baselines").stream()
                .mapToDouble(row -> Math.pow(Json.number(row, "wrms_mm"), 2))
                .average()
                .orElseThrow();
        assertEquals(
                Math.sqrt(meanSquare),
                Json.number(Json.fit(analysis, "constant", "wrms", "likelihood").getAsJsonObject("values"), "a_mm"),
                1e-6);
    }

    @Test
    void aFaultyImporterDoesNotKeepAFileFromTheOthers() {
        registered.add(context.registerService(Importer.class, new ThrowingImporter(), null));
        assertEquals(
                4,
                Cli.run("lengths", Places.sample("lengths.csv"))
                        .says("'thrower' failed")
                        .rows()
                        .size());
    }
}
