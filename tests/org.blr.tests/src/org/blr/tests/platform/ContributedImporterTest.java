package org.blr.tests.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.blr.base.Position;
import org.blr.io.Antenna;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.SessionSink;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in's importer gives positions, covariance and numbers, and the product works out the rest. */
class ContributedImporterTest {
    private static final Position WETTZELL = new Position(4075539.5, 931735.7, 4801629.6);
    private static final Position KOKEE = new Position(-5543837.8, -2054566.4, 2387852.7);

    @RegisterExtension
    final Registered services = new Registered();

    /** Each coordinate has a variance of 16 mm², of which the two stations share 14. */
    private static final class Correlated implements Importer {
        @Override
        public String id() {
            return "correlated";
        }

        @Override
        public String description() {
            return "test";
        }

        @Override
        public boolean recognises(InputFile file) {
            return file.head().startsWith("CORRELATED");
        }

        @Override
        public void read(InputFile file, ImportSink sink) {
            double[][] covarianceMm2 = new double[6][6];
            for (int i = 0; i < 6; i++) {
                covarianceMm2[i][i] = 16;
                covarianceMm2[i][(i + 3) % 6] = 14;
            }
            SessionSink session = sink.session("24JAN03XA", Instant.parse("2024-01-03T06:00:00Z"));
            session.identify("14201S004", new Antenna("7224", "14201S004", null));
            session.identify("7298", new Antenna("7298", "40424S007", null));
            session.positions(
                    1,
                    List.of("14201S004", "7298"),
                    new double[][] {WETTZELL.toArray(), KOKEE.toArray()},
                    covarianceMm2);
        }
    }

    @Test
    void lengthsAndNamesFollowAndTheReportNamesIt(@TempDir Path folder) throws IOException {
        services.add(Importer.class, new Correlated());
        JsonObject result = Cli.json("lengths", Files.writeString(folder.resolve("day"), "CORRELATED\n"));
        JsonObject length = Json.list(result, "lengths").getFirst();
        assertEquals("KOKEE/WETTZELL", Json.text(length, "station1") + "/" + Json.text(length, "station2"));
        assertEquals(KOKEE.minus(WETTZELL).normM(), Json.number(length, "length_m"), 1e-7);
        assertEquals(Math.sqrt(16 + 16 - 2 * 14), Json.number(length, "sigma_mm"), 1e-6);
        assertTrue(result.get("plugins").toString().contains("the importer correlated"));
    }
}
