package org.blr.library;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blr.model.Studies;
import org.blr.report.Report;
import org.blr.report.files.Provenance;
import org.blr.results.series.Repeatabilities;

/**
 * Stands in for a report's JSON, so that the report knows what it was made of, whatever becomes of the study.
 *
 * @param tables one for each solution
 */
record Sources(Supplier<Map<String, Object>> json, List<Repeatabilities> tables)
        implements Supplier<Map<String, Object>> {
    static Report keptWith(Report report, List<Repeatabilities> tables) {
        return new Report(
                report.title(),
                report.answer(),
                report.brief(),
                report.tables(),
                report.charts(),
                report.method(),
                report.problems(),
                new Sources(report.json(), tables));
    }

    /** Without files for a report that was made of none, or by the caller. */
    static Provenance of(Report report) {
        List<Repeatabilities> tables = report.json() instanceof Sources kept ? kept.tables : List.of();
        return Provenance.of(
                "Written by a program, through the library.",
                tables.stream().map(Repeatabilities::solution).toList(),
                tables.isEmpty() ? Studies.empty() : tables.getFirst().decisions());
    }

    @Override
    public Map<String, Object> get() {
        return json.get();
    }
}
