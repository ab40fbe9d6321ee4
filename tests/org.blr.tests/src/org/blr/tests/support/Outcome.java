package org.blr.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;

/** What a command gave. */
public record Outcome(int status, String out, String err) {
    public Outcome succeeded() {
        assertEquals(0, status, err);
        return this;
    }

    /** Succeeded with no warning. */
    public Outcome clean() {
        assertFalse(err.contains("warning:"), err);
        return succeeded();
    }

    /** Standard error has each of these, and no stack trace. */
    public Outcome says(String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(err.contains(part), () -> "no '" + part + "' in: " + err));
        assertFalse(
                err.contains("\tat ")
                        || err.contains("Exception") && parts.length == 0
                        || err.contains("internal error"),
                err);
        return this;
    }

    public Outcome failed(int expected, String... parts) {
        assertEquals(expected, status, out + err);
        return says(parts);
    }

    public JsonObject json() {
        return JsonParser.parseString(succeeded().out).getAsJsonObject();
    }

    /** The lines of CSV after its header. */
    public List<String> rows() {
        return succeeded().out.lines().skip(1).toList();
    }

    /** From the output of {@code blr lengths}: the length in mm and the sigma of a baseline's first row. */
    public double[] length(String baseline) {
        String[] cells = rows().stream()
                .filter(row -> row.contains("," + baseline.replace('/', ',') + ","))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + baseline + " in " + out + err))
                .split(",");
        return new double[] {1000 * Double.parseDouble(cells[4]), Double.parseDouble(cells[5])};
    }
}
