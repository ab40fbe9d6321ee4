package org.blr.plugins.finding;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.analysis.InstalledModels;
import org.blr.base.Problem;
import org.blr.fit.Estimator;
import org.blr.fit.NetworkModel;
import org.blr.io.Importer;
import org.blr.io.Route;
import org.blr.io.read.ImportOptions;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.EstimatorChoice;
import org.blr.model.settings.Setting;
import org.blr.report.Section;

/** What was found at one moment, and what could not be used. */
public record Extensions(
        List<Extension<NetworkModel>> models,
        List<Extension<Estimator>> estimators,
        List<Extension<Importer>> importers,
        List<Extension<Section>> sections,
        List<Problem> problems)
        implements InstalledModels {
    @Override
    public Map<String, NetworkModel> modelsById() {
        return byId(models);
    }

    @Override
    public Map<String, Estimator> estimatorsById() {
        return byId(estimators);
    }

    /** In the order in which they are shown. A plug-in's section throws {@code UnusableInputException} if it fails. */
    public List<Section> sectionsInOrder() {
        return sections.stream().map(Extension::service).toList();
    }

    /** The product's own, with the estimators that there are, and then the models' options. */
    public List<Setting> settings() {
        Setting estimator = new EstimatorChoice(List.copyOf(estimatorsById().keySet())).setting();
        return Stream.concat(
                        BuiltInSettings.ALL.stream()
                                .map(setting -> setting.attribute() == estimator.attribute() ? estimator : setting),
                        modelsById().values().stream()
                                .flatMap(model ->
                                        model.options().stream().map(option -> OptionForm.setting(model, option))))
                .toList();
    }

    public String offeredBy(String bundle) {
        return offeredBy(new Plugin(bundle, null, List.of(), null));
    }

    /** Such as "the model latitude, the view Residuals". */
    public String offeredBy(Plugin plugin) {
        String offered = Stream.of(
                        named("model", models, plugin),
                        named("estimator", estimators, plugin),
                        named("importer", importers, plugin),
                        named("section", sections, plugin),
                        plugin.views().stream().map(view -> "the view " + view))
                .flatMap(names -> names)
                .collect(Collectors.joining(", "));
        return offered.isEmpty() ? "no model, estimator, importer, section or view" : offered;
    }

    /** A plug-in's importer is asked first, so that it can take over a dialect. */
    public ImportOptions importOptions(boolean fixSources, boolean checksums) {
        return new ImportOptions(
                importers.stream()
                        .sorted(Comparator.comparing(Extension::builtIn))
                        .map(Extension::service)
                        .toList(),
                fixSources,
                Route.AUTO,
                checksums);
    }

    private static Stream<String> named(String kind, List<? extends Extension<?>> extensions, Plugin plugin) {
        return extensions.stream()
                .filter(extension -> extension.bundle().equals(plugin.name()))
                .map(extension -> "the " + kind + " " + extension.id());
    }

    private static <T> Map<String, T> byId(List<Extension<T>> extensions) {
        Map<String, T> byId = new LinkedHashMap<>();
        extensions.forEach(extension -> byId.put(extension.id(), extension.service()));
        return byId;
    }
}
