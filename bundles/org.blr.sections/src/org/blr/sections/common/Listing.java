package org.blr.sections.common;

import java.util.List;
import java.util.Map;
import org.blr.base.Problem;
import org.blr.model.Studies;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.series.Repeatabilities;

/** What {@code blr lengths} and {@code blr positions} answer: one table, in the form that the table importer reads. */
public final class Listing {
    private Listing() {}

    public static Report of(Repeatabilities table, Table rows, List<Problem> problems) {
        return new Report(
                Studies.title(table.solution()),
                List.of(),
                () -> List.of(rows),
                () -> List.of(rows),
                List::of,
                List.of(),
                problems,
                () -> JsonParts.document(table, Map.of(rows.id(), rows), problems));
    }
}
