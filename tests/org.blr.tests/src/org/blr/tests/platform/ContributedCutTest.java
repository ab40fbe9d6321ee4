package org.blr.tests.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.blr.base.ProblemCode;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weekly check treats a plug-in's broken file as it does one of a built-in format. */
class ContributedCutTest extends InFolder {
    @RegisterExtension
    final Registered services = new Registered();

    /** It words everything in its own way. */
    private static final class Listing implements Importer {
        @Override
        public String id() {
            return "listing";
        }

        @Override
        public String description() {
            return "test";
        }

        @Override
        public boolean recognises(InputFile file) {
            return file.head().startsWith("LISTING");
        }

        @Override
        public void read(InputFile file, ImportSink sink) throws IOException {
            Lines lines = file.lines();
            lines.next();
            while (lines.next()) {
                if (!lines.isComplete()) {
                    sink.reject(lines.number(), "Zeile unvollständig");
                } else if (lines.text().equals("MORE")) {
                    sink.warn(ProblemCode.CUT_OFF, 0, "Rest fehlt");
                } else {
                    sink.session("S", Instant.parse("2005-10-01T00:00:00Z"))
                            .length(lines.number(), "A", "B", Double.parseDouble(lines.text()), 3);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"10000, cut_off", "MORE|, cut_off", "oops|, importer_failed"})
    void itIsLeftOutWhole(String end, String code) throws IOException {
        services.add(Importer.class, new Listing());
        Path file = write("new", "LISTING\n1000000\n" + end.replace('|', '\n'));
        JsonObject json = JsonParser.parseString(Cli.run("check", "--example", file, "--format=json")
                        .failed(1, file.toString())
                        .out())
                .getAsJsonObject();
        assertEquals(List.of(), Json.list(json, "checked"));
        assertEquals(code, Json.text(Json.list(json, "warnings").getFirst(), "code"));
        assertEquals(code, Json.text(Json.list(json, "events").getFirst(), "cause"));
    }
}
