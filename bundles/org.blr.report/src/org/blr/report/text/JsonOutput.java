package org.blr.report.text;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import org.blr.base.Interval;
import org.blr.report.Column;
import org.blr.report.Table;

/** JSON in which what does not apply is null, and never NaN. A record's components become keys_like_this. */
public final class JsonOutput {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .registerTypeAdapter(Double.class, writing(JsonOutput::writeNumber))
            .registerTypeAdapter(double.class, writing(JsonOutput::writeNumber))
            .registerTypeAdapter(Interval.class, writing(JsonOutput::writeInterval))
            .registerTypeAdapter(Table.class, writing(JsonOutput::writeTable))
            .registerTypeHierarchyAdapter(Optional.class, writing(JsonOutput::writeOptional))
            .create();

    private interface ValueWriter<T> {
        void write(T value, JsonWriter json) throws IOException;
    }

    private JsonOutput() {}

    static JsonObject tree(Map<String, Object> document) {
        return GSON.toJsonTree(document).getAsJsonObject();
    }

    public static void write(Object document, Writer out) throws IOException {
        // Gson writes a few characters at a time, which the shared writers would lock for.
        StringBuilder text = new StringBuilder();
        Writer batched = new Writer() {
            @Override
            public void write(String part, int offset, int length) throws IOException {
                if (text.append(part, offset, offset + length).length() > 1 << 15) {
                    flush();
                }
            }

            @Override
            public void write(int character) {
                text.append((char) character);
            }

            @Override
            public void write(char[] part, int offset, int length) {
                text.append(part, offset, length);
            }

            @Override
            public void flush() throws IOException {
                out.append(text);
                text.setLength(0);
            }

            @Override
            public void close() throws IOException {
                text.append('\n');
                flush();
            }
        };
        try (JsonWriter json = new JsonWriter(batched)) {
            json.setIndent(" ");
            try {
                GSON.toJson(document, Object.class, json);
            } catch (JsonIOException e) {
                throw new IOException(e.getCause().getMessage(), e);
            }
        }
    }

    private static <T> TypeAdapter<T> writing(ValueWriter<T> writer) {
        return new TypeAdapter<T>() {
            @Override
            public void write(JsonWriter json, T value) throws IOException {
                writer.write(value, json);
            }

            @Override
            public T read(JsonReader in) {
                throw new UnsupportedOperationException("results are only written");
            }
        }.nullSafe();
    }

    private static void writeNumber(Double number, JsonWriter json) throws IOException {
        json.value(Double.isFinite(number) ? number : null);
    }

    private static void writeInterval(Interval interval, JsonWriter json) throws IOException {
        if (interval.isKnown()) {
            json.beginArray().value(interval.low()).value(interval.high()).endArray();
        } else {
            json.nullValue();
        }
    }

    private static void writeOptional(Optional<?> optional, JsonWriter json) {
        GSON.toJson(optional.orElse(null), Object.class, json);
    }

    private static void writeTable(Table table, JsonWriter json) throws IOException {
        json.beginArray();
        for (int row = 0; row < table.size(); row++) {
            json.beginObject();
            for (Column column : table.columns()) {
                if (column.key() != null) {
                    writeCell(column.value(row), json.name(column.key()));
                }
            }
            json.endObject();
        }
        json.endArray();
    }

    /** The usual cells skip Gson's search for an adapter, which shows on a million rows. */
    private static void writeCell(Object value, JsonWriter json) throws IOException {
        switch (value) {
            case null -> json.nullValue();
            case Double number -> json.value(number.doubleValue());
            case String text -> json.value(text);
            default -> GSON.toJson(value, Object.class, json);
        }
    }
}
