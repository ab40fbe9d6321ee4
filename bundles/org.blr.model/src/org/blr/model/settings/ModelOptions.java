package org.blr.model.settings;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.blr.model.study.Settings;

/** The options of error models, which the settings keep as {@code model.option=value}. */
public final class ModelOptions {
    private ModelOptions() {}

    /** The values that were set, by {@code model.option}. */
    public static SortedMap<String, String> of(Settings settings) {
        return byId(settings.getModelOptions());
    }

    /** Those of one model, by the option's name, which has no dot. */
    public static Map<String, String> of(Settings settings, String model) {
        Map<String, String> own = new TreeMap<>();
        of(settings).forEach((id, value) -> {
            if (id.startsWith(model + ".") && id.lastIndexOf('.') == model.length()) {
                own.put(id.substring(model.length() + 1), value);
            }
        });
        return own;
    }

    /** @param entries the value of the attribute */
    public static SortedMap<String, String> byId(Object entries) {
        SortedMap<String, String> values = new TreeMap<>();
        for (Object entry : (List<?>) entries) {
            String[] parts = entry.toString().split("=", 2);
            values.put(parts[0], parts.length > 1 ? parts[1] : "");
        }
        return values;
    }

    public static List<String> entries(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "=" + value.getValue())
                .toList();
    }
}
