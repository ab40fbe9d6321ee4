package org.blr.study.load;

import java.nio.file.Path;
import java.util.Optional;
import org.blr.base.Progress;
import org.blr.model.study.Study;

/** A service by which the command line tells the workbench what to open. */
public interface InitialStudy {
    /** Throws {@code UnusableInputException} if there is nothing to show. */
    Study load(Progress progress);

    /** The saved study that {@link #load} opens unchanged, if it is one. */
    Optional<Path> file();
}
