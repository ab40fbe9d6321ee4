package org.blr.sections.common;

import java.util.LinkedHashMap;
import java.util.Map;
import org.blr.report.Table;

/** A JSON object, whose keys keep the order in which they are given. */
public final class Fields extends LinkedHashMap<String, Object> {
    private static final long serialVersionUID = 1L;

    public static Fields of(String key, Object value) {
        return new Fields().and(key, value);
    }

    public Fields and(String key, Object value) {
        put(key, value);
        return this;
    }

    public Fields and(Map<String, Object> more) {
        putAll(more);
        return this;
    }

    /** Each under its id. */
    public Fields andTables(Table... tables) {
        for (Table table : tables) {
            put(table.id(), table);
        }
        return this;
    }
}
