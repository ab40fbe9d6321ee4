package org.blr.model;

import java.util.List;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A study as it stood at one moment, which other threads may read while the original is edited.
 *
 * @param decisions a private copy of everything but the solutions
 * @param solutions the study's own, which do not change after import
 */
public record StudySnapshot(Study decisions, List<Solution> solutions) {
    public static StudySnapshot of(Study study) {
        Study decisions = StudyFactory.eINSTANCE.createStudy();
        decisions.setSettings(EcoreUtil.copy(study.getSettings()));
        decisions.getExclusions().addAll(EcoreUtil.copyAll(study.getExclusions()));
        decisions.getBreaks().addAll(EcoreUtil.copyAll(study.getBreaks()));
        decisions.getPostSeismicTerms().addAll(EcoreUtil.copyAll(study.getPostSeismicTerms()));
        decisions.getSites().addAll(EcoreUtil.copyAll(study.getSites()));
        decisions.getCatalogues().addAll(EcoreUtil.copyAll(study.getCatalogues()));
        return new StudySnapshot(decisions, List.copyOf(study.getSolutions()));
    }

    public Settings settings() {
        return decisions.getSettings();
    }

    /** A whole study that shares nothing with the original but its immutable series. */
    public Study toStudy() {
        Study study = EcoreUtil.copy(decisions);
        solutions.forEach(solution -> study.getSolutions().add(EcoreUtil.copy(solution)));
        return study;
    }
}
