package org.blr.plugins.finding;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.equinox.log.SynchronousLogListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;

/** The first error that the framework's log has of each plug-in. The service runtime tells nobody else why it failed. */
public final class ErrorLog implements SynchronousLogListener {
    private final Map<Long, String> firstErrors = new ConcurrentHashMap<>();

    public ErrorLog(BundleContext context) {
        context.getService(context.getServiceReference(LogReaderService.class)).addLogListener(this);
    }

    @Override
    public void logged(LogEntry entry) {
        if (entry.getLogLevel() == LogLevel.ERROR
                && entry.getBundle() != null
                && RegisteredServices.isPlugin(entry.getBundle())) {
            // The runtime starts each message with the bundle's version and numbers of its own.
            String message = Causes.oneLine(entry.getMessage())
                    .replaceFirst("^bundle \\S+ \\(\\d+\\)(\\[(\\S+?)(\\(\\d+\\))?] :)?", "$2")
                    .strip();
            firstErrors.putIfAbsent(
                    entry.getBundle().getBundleId(),
                    message + (entry.getException() == null ? "" : ": " + Causes.describe(entry.getException())));
        }
    }

    public Optional<String> of(Bundle bundle) {
        return Optional.ofNullable(firstErrors.get(bundle.getBundleId()));
    }
}
