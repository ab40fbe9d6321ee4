package org.blr.analysis.fits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blr.analysis.InstalledModels;
import org.blr.base.Problem;
import org.blr.base.support.Problems;
import org.blr.fit.Estimator;
import org.blr.model.settings.ModelOptions;
import org.blr.model.study.Settings;
import org.blr.results.Analysis;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A study's settings without the models, estimator and options that are no longer installed.
 *
 * @param problems one for each that is missing
 */
record UsableSettings(Settings settings, List<Problem> problems) {
    static UsableSettings of(Settings asked, InstalledModels installed) {
        Settings used = EcoreUtil.copy(asked);
        List<String> warnings = new ArrayList<>();
        for (String id : asked.getModels()) {
            if (!id.equals(InstalledModels.ALL_MODELS)
                    && !installed.modelsById().containsKey(id)) {
                used.getModels().remove(id);
                warnings.add("a model is not installed: " + id);
            }
        }
        if (used.getModels().isEmpty() && !asked.getModels().isEmpty()) {
            used.getModels().add(Analysis.NO_MODEL);
        }
        if (asked.getEstimator() != null
                && !asked.getEstimator().equals(Estimator.MEMO.id())
                && !installed.estimatorsById().containsKey(asked.getEstimator())) {
            used.setEstimator(null);
            warnings.add("an estimator is not installed, so the likelihood gives the answer: " + asked.getEstimator());
        }
        Map<String, String> options = ModelOptions.of(asked);
        for (String id : List.copyOf(options.keySet())) {
            if (!installed.optionIds().contains(id)) {
                options.remove(id);
                warnings.add("an option is not used, because nothing that is installed knows it: " + id);
            }
        }
        used.getModelOptions().retainAll(Set.copyOf(ModelOptions.entries(options)));
        return new UsableSettings(used, warnings.stream().map(Problems::warning).toList());
    }
}
