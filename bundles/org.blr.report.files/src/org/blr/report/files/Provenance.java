package org.blr.report.files;

import java.util.List;
import java.util.stream.Stream;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.report.Table;

/**
 * What a report was made from.
 *
 * @param command reproduces it
 */
public record Provenance(String command, List<SourceFile> files) {
    public static Provenance of(String command, List<Solution> solutions, Study decisions) {
        return new Provenance(
                command,
                Stream.concat(
                                solutions.stream().flatMap(solution -> solution.getFiles().stream()),
                                decisions.getCatalogues().stream())
                        .toList());
    }

    Table inputs() {
        return Table.of("inputs", "Inputs", files)
                .text("file", "File", SourceFile::getPath)
                .text("format", "Format", SourceFile::getFormat)
                .text("sha256", "SHA-256", SourceFile::getSha256)
                .build();
    }
}
