package org.blr.plugins.finding;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.analysis.InstalledModels;
import org.blr.base.Problem;
import org.blr.fit.Estimator;
import org.blr.fit.NetworkModel;
import org.blr.fit.Option;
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

    /** The product's own, with the estimators that there are, and then the options. */
    public List<Setting> settings() {
        Setting estimator = new EstimatorChoice(List.copyOf(estimatorsById().keySet())).setting();
        return Stream.concat(
                        BuiltInSettings.ALL.stream()
                                .map(setting -> setting.attribute() == estimator.attribute() ? estimator : setting),
                        options())
                .toList();
    }

    @Override
    public Set<String> optionIds() {
        return options().map(Setting::id).collect(Collectors.toSet());
    }

    /** A model and a section may have one id, and then share an option that both declare. */
    private Stream<Setting> options() {
        Map<String, Setting> byId = new LinkedHashMap<>();
        BiConsumer<String, List<Option<?>>> add = (owner, options) -> options.stream()
                .map(option -> OptionForm.setting(owner, option))
                .forEach(setting -> byId.putIfAbsent(setting.id(), setting));
        models.forEach(model -> add.accept(model.id(), model.service().options()));
        estimators.forEach(
                estimator -> add.accept(estimator.id(), estimator.service().options()));
        sections.forEach(section -> add.accept(section.id(), section.service().options()));
        return byId.values().stream();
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
