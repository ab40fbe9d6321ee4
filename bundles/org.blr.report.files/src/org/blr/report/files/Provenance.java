package org.blr.report.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.report.Table;

/**
 * What a report was made from.
 *
 * @param command reproduces it
 * @param exclusions what the analyst left out, and why
 */
public record Provenance(String command, List<SourceFile> files, Table exclusions) {
    public static Provenance of(String command, List<Solution> solutions, Study decisions) {
        return new Provenance(
                command,
                Stream.concat(
                                solutions.stream().flatMap(solution -> solution.getFiles().stream()),
                                decisions.getCatalogues().stream())
                        .toList(),
                exclusions(solutions, decisions));
    }

    private static Table exclusions(List<Solution> solutions, Study decisions) {
        Map<String, String> codes = new HashMap<>();
        solutions.forEach(solution ->
                solution.getSessions().forEach(session -> codes.putIfAbsent(session.getName(), session.getCode())));
        return Table.of("exclusions", "Left out by the analyst", List.copyOf(decisions.getExclusions()))
                .text("station", "Station", Exclusion::getStation)
                .text("baseline", "Baseline", Exclusion::getBaseline)
                .text("session", "Session", Exclusion::getSession)
                .text("code", "Code", exclusion -> codes.get(exclusion.getSession()))
                .text("reason", "Reason", Exclusion::getReason)
                .build();
    }

    Table inputs() {
        return Table.of("inputs", "Inputs", files)
                .text("file", "File", SourceFile::getPath)
                .text("format", "Format", SourceFile::getFormat)
                .text("sha256", "SHA-256", SourceFile::getSha256)
                .build();
    }
}
