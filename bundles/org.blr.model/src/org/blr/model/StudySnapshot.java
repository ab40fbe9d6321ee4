package org.blr.model;

import java.util.List;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A study as it stood at one moment, which other threads may read while the original is edited.
 *
 * @param decisions a private copy of everything but the solutions
 * @param solutions the study's own, which do not change after import
 */
public record StudySnapshot(Study decisions, List<Solution> solutions) {
    public static StudySnapshot of(Study study) {
        return new StudySnapshot(decisionsOf(study), List.copyOf(study.getSolutions()));
    }

    private static Study decisionsOf(Study study) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier() {
            private static final long serialVersionUID = 1L;

            @Override
            protected void copyContainment(EReference reference, EObject from, EObject to) {
                if (reference != StudyPackage.Literals.STUDY__SOLUTIONS) {
                    super.copyContainment(reference, from, to);
                }
            }
        };
        Study copy = (Study) copier.copy(study);
        copier.copyReferences();
        return copy;
    }

    public Settings settings() {
        return decisions.getSettings();
    }

    /** A study that shares nothing with the original but its immutable rows. Its solutions are not merged. */
    public Study toStudy() {
        Study study = EcoreUtil.copy(decisions);
        solutions.forEach(solution -> study.getSolutions().add(EcoreUtil.copy(solution)));
        return study;
    }
}
