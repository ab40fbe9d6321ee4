package org.blr.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.analysis.InstalledModels;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.fit.ErrorModel;
import org.blr.fit.NetworkModel;
import org.blr.fit.engine.RememberingModel;
import org.blr.io.Importer;
import org.blr.io.Route;
import org.blr.io.read.ImportOptions;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.Setting;
import org.blr.report.Section;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The error models and importers of the running product, the user's plug-ins included. */
@Component(service = {Installed.class, InstalledModels.class})
public final class Installed implements InstalledModels {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9._-]*");

    /** @param bundle the symbolic name of the bundle that provides it */
    public record Extension<T>(String id, String description, String bundle, boolean builtIn, T service) {}

    /** What was found at one moment, and what could not be used. */
    public record Extensions(
            List<Extension<NetworkModel>> models,
            List<Extension<Importer>> importers,
            List<Extension<Section>> sections,
            List<Problem> problems) {
        public Map<String, NetworkModel> modelsById() {
            Map<String, NetworkModel> byId = new LinkedHashMap<>();
            models.forEach(model -> byId.put(model.id(), model.service()));
            return byId;
        }

        /** In the order in which they are shown. */
        public List<Section> sectionsInOrder() {
            return sections.stream().map(Extension::service).toList();
        }

        public List<Setting> settings() {
            return BuiltInSettings.ALL;
        }

        public String offeredBy(String bundle) {
            String offered = Stream.concat(
                            models.stream()
                                    .filter(model -> model.bundle().equals(bundle))
                                    .map(model -> "the model " + model.id()),
                            importers.stream()
                                    .filter(importer -> importer.bundle().equals(bundle))
                                    .map(importer -> "the importer " + importer.id()))
                    .collect(Collectors.joining(", "));
            return offered.isEmpty() ? "no model or importer" : offered;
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
    }

    private final BundleContext context;
    private final PluginStore store;
    private volatile Extensions latest;

    @Activate
    public Installed(BundleContext context) {
        this.context = context;
        store = new PluginStore(context);
    }

    public PluginStore store() {
        return store;
    }

    /** Looks again at what is installed. Analyses use what it finds, until the next look. */
    public Extensions extensions() {
        List<Problem> problems = new ArrayList<>(store.start());
        List<Extension<NetworkModel>> models =
                find(ErrorModel.class, "model", ErrorModel::id, ErrorModel::description, problems).stream()
                        .map(model -> new Extension<NetworkModel>(
                                model.id(),
                                model.description(),
                                model.bundle(),
                                model.builtIn(),
                                new RememberingModel(model.service())))
                        .toList();
        Extensions found = new Extensions(
                models,
                find(Importer.class, "importer", Importer::id, Importer::description, problems),
                find(Section.class, "section", Section::id, Section::title, problems),
                problems);
        latest = found;
        return found;
    }

    @Override
    public Map<String, NetworkModel> modelsById() {
        return (latest == null ? extensions() : latest).modelsById();
    }

    /** The built-in ones come first, by their ranking, and so keep their ids. */
    private <T> List<Extension<T>> find(
            Class<T> type,
            String kind,
            Function<T, String> id,
            Function<T, String> description,
            List<Problem> problems) {
        Map<String, Extension<T>> found = new LinkedHashMap<>();
        for (ServiceReference<T> reference : references(type)) {
            String bundle = reference.getBundle().getSymbolicName();
            String name = Objects.toString(reference.getProperty("component.name"), bundle);
            try {
                T service = Optional.ofNullable(context.getService(reference))
                        .orElseThrow(() -> new IllegalStateException("it cannot be created"));
                Extension<T> extension = new Extension<>(
                        id.apply(service),
                        Names.printable(description.apply(service)),
                        bundle,
                        !PluginStore.owns(reference.getBundle()),
                        service);
                if (!ID.matcher(extension.id()).matches() || extension.id().equals("all")) {
                    throw new IllegalStateException("its id '" + extension.id() + "' is not allowed");
                }
                Extension<T> holder = found.putIfAbsent(extension.id(), extension);
                if (holder != null) {
                    throw new IllegalStateException(
                            "it reuses the id '" + extension.id() + "', which belongs to " + holder.bundle());
                }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                problems.add(Problem.warning(
                        "",
                        0,
                        "the " + kind + " " + name + " of " + bundle + " is skipped: "
                                + (e instanceof IllegalStateException ? e.getMessage() : e)));
            }
        }
        return List.copyOf(found.values());
    }

    private <T> List<ServiceReference<T>> references(Class<T> type) {
        try {
            Comparator<ServiceReference<T>> builtInFirst =
                    Comparator.comparing(reference -> PluginStore.owns(reference.getBundle()));
            return context.getServiceReferences(type, null).stream()
                    .sorted(builtInFirst
                            .thenComparing(reference ->
                                    reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking
                                            ? -ranking
                                            : 0)
                            .thenComparing(reference -> String.valueOf(reference.getProperty("component.name"))))
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be invalid", e);
        }
    }
}
