package org.blr.tests.offsets;

import com.google.gson.JsonObject;
import java.util.List;
import org.blr.tests.support.Json;

/** Finds offsets in the command line's JSON. */
final class Rows {
    private Rows() {}

    static JsonObject named(JsonObject parent, String table, String name) {
        return Json.list(parent, table).stream()
                .filter(row -> name.equals(Json.text(row, "name")))
                .findFirst()
                .orElseThrow();
    }

    static double upMm(JsonObject parent, String station) {
        return Json.number(named(parent, "station_offsets", station), "offset_u_mm");
    }

    static List<String> standingOut(JsonObject parent, String table) {
        return Json.list(parent, table).stream()
                .filter(row -> row.get("stands_out").getAsBoolean())
                .map(row -> Json.text(row, "name"))
                .toList();
    }
}
