package org.blr.launcher;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Equinox for a command, without the bundles that only windows need.
 *
 * @param cache where most bundles come from, if there is one
 * @param wakesEclipse whether Eclipse's runtime bundles stand ready. That takes time, and only p2 or a plug-in uses them.
 */
record HeadlessFramework(
        Installation installation, StateFolder state, Optional<StartCache> cache, boolean wakesEclipse) {
    int run(List<List<String>> calls) throws BundleException, IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        boolean fresh = !state.isInOrder();
        Map<String, String> properties = state.frameworkProperties();
        // Felix SCR then keeps the components' descriptions with the state, and parses no XML.
        properties.put("ds.cache.metadata", "true");
        properties.put("osgi.compatibility.eagerStart.LazyActivation", String.valueOf(wakesEclipse));
        Framework framework = new Equinox(
                properties,
                cache.map(prepared -> new ClassPathBundles(prepared.jars())).orElse(null));
        framework.start();
        BundleContext context = framework.getBundleContext();
        if (context.getBundles().length == 1) {
            fresh = true;
            for (File jar : installation.bundles(false)) {
                context.installBundle(location(jar));
            }
            framework.adapt(FrameworkWiring.class).resolveBundles(null);
        }
        List<Bundle> before = List.of(context.getBundles());

        int status = CommandService.run(context, state, calls);
        // Stopping only serves to save the framework's state, and takes longer than most commands.
        if (fresh || !before.equals(List.of(context.getBundles()))) {
            framework.stop();
            if (framework.waitForStop(StateFolder.STOP_PATIENCE.toMillis()).getType() != FrameworkEvent.WAIT_TIMEDOUT) {
                state.markInOrder();
            }
        }
        return status;
    }

    private String location(File jar) {
        return cache.isPresent() && Installation.suitsClassPath(jar)
                ? ClassPathBundles.location(jar.getName())
                : Installation.location(jar);
    }
}
