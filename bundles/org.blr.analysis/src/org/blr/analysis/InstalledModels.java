package org.blr.analysis;

import java.util.Map;
import java.util.Set;
import org.blr.fit.Estimator;
import org.blr.fit.NetworkModel;
import org.blr.model.settings.BuiltInSettings;

/** What there is to fit with, the user's plug-ins included. */
public interface InstalledModels {
    /** In the settings, this stands for every model. */
    String ALL_MODELS = BuiltInSettings.ALL_MODELS;

    /** By id, in the order in which all are fitted. */
    Map<String, NetworkModel> modelsById();

    /** The contributed ones. */
    Map<String, Estimator> estimatorsById();

    /** The options of all models, estimators and sections, each as {@code ID.NAME}. */
    Set<String> optionIds();
}
