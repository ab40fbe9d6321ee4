package org.blr.report.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.blr.base.Interval;
import org.blr.report.Column;
import org.blr.report.Table;

/** JSON in which what does not apply is null, and never NaN. */
public final class JsonOutput {
    private JsonOutput() {}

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
            writeValue(document, json);
        }
    }

    private static void writeValue(Object value, JsonWriter json) throws IOException {
        switch (value) {
            case null -> json.nullValue();
            case Double number when !Double.isFinite(number) -> json.nullValue();
            case Double number -> json.value(number.doubleValue());
            case Number number -> json.value(number.longValue());
            case Boolean flag -> json.value(flag);
            case Interval interval ->
                writeValue(interval.isKnown() ? List.of(interval.low(), interval.high()) : null, json);
            case Table table -> writeTable(table, json);
            case Map<?, ?> object -> {
                json.beginObject();
                for (Map.Entry<?, ?> entry : object.entrySet()) {
                    writeValue(entry.getValue(), json.name(entry.getKey().toString()));
                }
                json.endObject();
            }
            case List<?> list -> {
                json.beginArray();
                for (Object element : list) {
                    writeValue(element, json);
                }
                json.endArray();
            }
            default -> json.value(value.toString());
        }
    }

    private static void writeTable(Table table, JsonWriter json) throws IOException {
        json.beginArray();
        for (int row = 0; row < table.size(); row++) {
            json.beginObject();
            for (Column column : table.columns()) {
                if (column.key() != null) {
                    writeValue(column.value(row), json.name(column.key()));
                }
            }
            json.endObject();
        }
        json.endArray();
    }
}
