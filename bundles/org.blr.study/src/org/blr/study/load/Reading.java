package org.blr.study.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.io.unpack.InputFinder;
import org.blr.io.unpack.ParallelReader;
import org.blr.model.Studies;
import org.blr.model.study.SourceFile;
import org.blr.model.study.StudyFactory;
import org.blr.study.store.FileLocations;

/**
 * What the files under some paths gave, before a solution takes them.
 *
 * @param files those that an importer took, or that deserve a warning. Only the former have a format.
 * @param strangers those of no known format that merely lay in a folder, each with the warning that it would get
 */
record Reading(List<SourceFile> files, List<SourceFile> strangers) {
    static Reading of(List<Path> paths, ImportOptions options, Progress progress) {
        List<Problem> unreachable = new ArrayList<>();
        Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
        for (FileContent content :
                new ParallelReader(options, progress).read(new InputFinder(unreachable, progress).find(paths))) {
            SourceFile file = located(content.toSourceFile());
            if (file.getFormat() != null || !file.getProblems().isEmpty()) {
                reading.files.add(file);
            } else if (content.skipped().isPresent()) {
                file.getProblems().add(Studies.saved(content.skipped().get()));
                reading.strangers.add(file);
            }
        }
        for (Problem problem : unreachable) {
            SourceFile file = StudyFactory.eINSTANCE.createSourceFile();
            file.setPath(problem.file());
            file.getProblems().add(Studies.saved(problem));
            reading.files.add(located(file));
        }
        return reading;
    }

    private static SourceFile located(SourceFile file) {
        if (!file.getPath().startsWith(InputFinder.STANDARD_INPUT)) {
            file.setLocation(FileLocations.of(file.getPath()));
        }
        return file;
    }

    static List<Problem> problemsOf(SourceFile file) {
        return file.getProblems().stream().map(Studies::problem).toList();
    }

    static Optional<Problem> noteOfSkipping(List<SourceFile> skipped) {
        return skipped.isEmpty()
                ? Optional.empty()
                : Optional.of(Problems.note("skipped " + Text.count(skipped.size(), "file") + " of no known format: "
                        + Text.some(skipped.stream().map(SourceFile::getPath).toList(), 3)));
    }
}
