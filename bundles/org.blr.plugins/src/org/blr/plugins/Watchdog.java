package org.blr.plugins;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.blr.plugins.finding.RegisteredServices;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Names a plug-in that keeps the product waiting. It samples the threads' stacks once a second, so it covers every kind
 * of call, and costs a fit's innermost loop nothing.
 */
final class Watchdog implements AutoCloseable {
    private static final int PATIENCE_S = 5;

    private final BundleContext context;
    private final Consumer<String> listener;
    private Optional<ScheduledExecutorService> timer = Optional.empty();
    private Map<String, Integer> secondsByCall = Map.of();

    Watchdog(BundleContext context, Consumer<String> listener) {
        this.context = context;
        this.listener = listener;
        context.addBundleListener(event -> watch());
        watch();
    }

    /** Without plug-ins there is no thread. */
    private synchronized void watch() {
        if (timer.isEmpty() && !plugins().isEmpty()) {
            timer = Optional.of(Executors.newSingleThreadScheduledExecutor(
                    Thread.ofPlatform().name("Plug-in watchdog").daemon().factory()));
            timer.get().scheduleWithFixedDelay(this::sample, 1, 1, TimeUnit.SECONDS);
        }
    }

    @Override
    public synchronized void close() {
        timer.ifPresent(ScheduledExecutorService::shutdownNow);
    }

    private List<Bundle> plugins() {
        return Arrays.stream(context.getBundles())
                .filter(RegisteredServices::isPlugin)
                .toList();
    }

    private void sample() {
        List<Bundle> plugins = plugins();
        Map<String, Integer> now = new HashMap<>();
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
            call(List.of(stack).reversed(), plugins)
                    .ifPresent(call -> now.put(call, secondsByCall.getOrDefault(call, 0) + 1));
        }
        now.forEach((call, seconds) -> {
            if (seconds == PATIENCE_S) {
                listener.accept("still waiting for the plug-in " + call);
            }
        });
        secondsByCall = now;
    }

    /** The first call from the product into a plug-in. Nobody waits for a plug-in's own threads. */
    private static Optional<String> call(List<StackTraceElement> fromRoot, List<Bundle> plugins) {
        // A dialog that a plug-in opens runs an event loop, so only what lies above the last such loop can hang.
        List<StackTraceElement> inTurn = fromRoot.reversed().stream()
                .takeWhile(frame -> !isEventLoop(frame))
                .toList()
                .reversed();
        return inTurn.stream()
                .dropWhile(frame -> !frame.getClassName().startsWith("org.blr."))
                .filter(frame -> frame.getModuleName() == null)
                .flatMap(frame -> plugins.stream()
                        .filter(plugin -> hasClass(plugin, frame.getClassName()))
                        .map(plugin -> plugin.getSymbolicName() + ", in " + frame.getClassName() + "."
                                + frame.getMethodName()))
                .findFirst();
    }

    private static boolean isEventLoop(StackTraceElement frame) {
        return frame.getClassName().equals("org.eclipse.swt.widgets.Display")
                        && frame.getMethodName().matches("sleep|readAndDispatch")
                || frame.getClassName().endsWith("Dialog")
                        && frame.getMethodName().equals("open");
    }

    private static boolean hasClass(Bundle bundle, String name) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        int dot = name.lastIndexOf('.') + 1;
        String folder = "/" + name.substring(0, dot).replace('.', '/');
        return wiring != null
                && Optional.ofNullable(wiring.listResources(
                                folder, name.substring(dot) + ".class", BundleWiring.LISTRESOURCES_LOCAL))
                        .filter(found -> !found.isEmpty())
                        .isPresent();
    }
}
