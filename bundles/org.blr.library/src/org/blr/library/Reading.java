package org.blr.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.io.Route;
import org.blr.io.read.ImportOptions;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.plugins.finding.Extensions;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.edit.Installation;
import org.blr.study.edit.StudyOperations;
import org.blr.study.load.StudyLoader;

/** How a library reads and changes studies, with the plug-ins of that moment. */
record Reading(Extensions found, Route route, boolean fixSources) {
    private ImportOptions options() {
        return found.importOptions(fixSources, true).solving(fixSources, route);
    }

    Study read(List<Path> inputs) {
        StudyLoader loader = new StudyLoader(options(), Progress.NONE);
        return merged(loader.read(inputs), loader.notes());
    }

    StudyOperations operations(Study study) {
        return new StudyOperations(
                study, new Installation(found.settings(), found.modelsById().keySet(), options()), Progress.NONE);
    }

    Study merged(Study study, List<Problem> notes) {
        List<Problem> problems = new ArrayList<>(found.problems());
        problems.addAll(notes);
        problems.addAll(CatalogueLoader.standing().addTo(study));
        for (Solution solution : StudyLoader.merge(study).getSolutions()) {
            // These are not saved with the study, since they concern this machine.
            problems.forEach(problem -> solution.getMergeProblems().add(Studies.saved(problem)));
        }
        return study;
    }
}
