package org.blr.sections.baselines;

import java.util.List;
import java.util.Map;
import org.blr.base.Problem;
import org.blr.model.Studies;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.JsonParts;

/** What {@code blr lengths} answers. */
public final class LengthsReport {

    private LengthsReport() {}

    public static Report of(Repeatabilities table, List<Problem> problems) {
        Table lengths = BaselineTables.lengths(table);

        return new Report(
                Studies.title(table.solution()),
                List.of(),
                () -> List.of(lengths),
                () -> List.of(lengths),
                List::of,
                List.of(),
                problems,
                () -> JsonParts.document(table, Map.of("lengths", lengths), problems));
    }
}
