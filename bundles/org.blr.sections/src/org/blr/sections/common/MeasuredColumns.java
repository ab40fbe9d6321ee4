package org.blr.sections.common;

import java.util.function.Function;
import org.blr.report.Table;
import org.blr.results.series.Measured;

/** Adds a value and then its one-sigma error to a table. A null heading hides one from people. */
public record MeasuredColumns<T>(Table.Builder<T> table, int decimals, Function<T, Measured> measured) {
    public MeasuredColumns<T> value(String key, String heading, String help) {
        table.number(key, heading, decimals, row -> measured.apply(row).value()).help(help);
        return this;
    }

    public Table.Builder<T> sigma(String key, String heading) {
        return table.number(key, heading, decimals, row -> measured.apply(row).sigma());
    }
}
