package org.blr.io.unpack;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.blr.base.ProblemCode;
import org.blr.base.support.Failures;
import org.blr.io.Importer;
import org.blr.io.read.FileContent;
import org.blr.io.text.TextFile;

/** Offers a file to the importers, none of whose faults may end the import. */
final class Importers {
    private Importers() {}

    /** Returns false if none recognises the file. */
    static boolean read(TextFile file, List<Importer> importers, FileContent content) throws IOException {
        for (Importer importer : importers) {
            try {
                if (importer.recognises(file)) {
                    content.setFormat(importer.id());
                    importer.read(file, content);
                    content.noteGuessedNames(file.firstLegacyLine());
                    content.finish(file.unendedLine());
                    return true;
                }
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                content.warn(
                        ProblemCode.IMPORTER_FAILED,
                        0,
                        "the importer '" + importer.id() + "' failed: " + Failures.describe(e));
                if (content.format() != null) {
                    return true;
                }
            }
        }
        return false;
    }
}
