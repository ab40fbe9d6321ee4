package org.blr.plugins;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.blr.analysis.InstalledModels;
import org.blr.fit.Estimator;
import org.blr.fit.NetworkModel;
import org.blr.plugins.finding.ErrorLog;
import org.blr.plugins.finding.ExtensionFinder;
import org.blr.plugins.finding.Extensions;
import org.blr.plugins.finding.RegisteredServices;
import org.blr.plugins.finding.TimeLimit;
import org.blr.plugins.installing.PluginStore;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The models, estimators, importers and sections of the running product, the user's plug-ins included. */
@Component(service = {Installed.class, InstalledModels.class})
public final class Installed implements InstalledModels {
    private final RegisteredServices services;
    private final PluginStore store;
    private final Watchdog watchdog;
    private volatile Consumer<String> waiting = message -> System.err.println("blr: " + message);
    private volatile Extensions latest;

    @Activate
    public Installed(BundleContext context) {
        ErrorLog log = new ErrorLog(context);
        services = new RegisteredServices(context, log);
        store = new PluginStore(context, log, services);
        watchdog = new Watchdog(context, message -> waiting.accept(message));
    }

    @Deactivate
    void close() {
        watchdog.close();
    }

    /** Hears, on another thread, which plug-in has kept the product waiting for some seconds. */
    public void onWaiting(Consumer<String> listener) {
        waiting = listener;
    }

    public PluginStore store() {
        return store;
    }

    /** Looks again at what is installed. Analyses use what it finds, until the next look. */
    public Extensions extensions() {
        // A plug-in may use the library as it starts, while its starter holds the store.
        Extensions found = new ExtensionFinder(services::offers).find(TimeLimit.isInside() ? List.of() : store.start());
        latest = found;
        return found;
    }

    /** What the last look found. */
    public Extensions latest() {
        return latest == null ? extensions() : latest;
    }

    @Override
    public Map<String, NetworkModel> modelsById() {
        return latest().modelsById();
    }

    @Override
    public Map<String, Estimator> estimatorsById() {
        return latest().estimatorsById();
    }

    @Override
    public Set<String> optionIds() {
        return latest().optionIds();
    }
}
