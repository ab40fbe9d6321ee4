package org.blr.tests.support;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** Finds things in the command line's JSON. */
public final class Json {
    private Json() {}

    public static List<JsonObject> list(JsonObject object, String key) {
        return object.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    public static double number(JsonObject object, String key) {
        return object.get(key).getAsDouble();
    }

    public static String text(JsonObject object, String key) {
        return object.get(key).isJsonNull() ? null : object.get(key).getAsString();
    }

    public static JsonObject baseline(JsonObject analysis, String name) {
        return list(analysis, "baselines").stream()
                .filter(row -> name.equals(text(row, "name")))
                .findFirst()
                .orElseThrow();
    }

    public static JsonObject fit(JsonObject analysis, String model, String quantity, String estimator) {
        return list(analysis, "fits").stream()
                .filter(fit -> List.of(model, quantity, estimator)
                        .equals(List.of(text(fit, "model"), text(fit, "quantity"), text(fit, "estimator"))))
                .findFirst()
                .orElseThrow();
    }

    /** A value of a fit of Niell's model. */
    public static double value(JsonObject analysis, String quantity, String estimator, String key) {
        return number(fit(analysis, "niell", quantity, estimator).getAsJsonObject("values"), key);
    }
}
