package org.blr.ui.state;

import java.util.List;
import org.blr.base.Problem;
import org.blr.model.study.Study;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.load.StudyLoader;

/**
 * A study that is ready to be shown.
 *
 * @param catalogueProblems those of the user's standing catalogues
 */
public record LoadedStudy(Study study, List<Problem> catalogueProblems) {
    /** Adds the standing catalogues and merges, as every command does. */
    public static LoadedStudy of(Study read) {
        List<Problem> problems = CatalogueLoader.standing().addTo(read);
        return new LoadedStudy(StudyLoader.merge(read), problems);
    }
}
