package org.blr.plugins;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.blr.base.support.Names;
import org.eclipse.equinox.log.SynchronousLogListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;
import org.xml.sax.SAXException;

/** The first error that the framework's log has of each plug-in. The service runtime tells nobody else why it failed. */
final class ErrorLog implements SynchronousLogListener {
    private final Map<Long, String> firstErrors = new ConcurrentHashMap<>();

    ErrorLog(BundleContext context) {
        context.getService(context.getServiceReference(LogReaderService.class)).addLogListener(this);
    }

    /** One line, with the innermost cause and where it was thrown. */
    static String describe(Throwable thrown) {
        Throwable cause = ExceptionUtils.getRootCause(thrown);
        boolean explainsItself = cause instanceof LinkageError
                || cause instanceof ReflectiveOperationException
                || cause instanceof BundleException
                || cause instanceof SAXException;
        String where = explainsItself
                ? ""
                : Arrays.stream(cause.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null)
                        .findFirst()
                        .map(frame -> " at " + frame)
                        .orElse("");
        return oneLine((cause instanceof BundleException ? cause.getMessage() : cause.toString()) + where);
    }

    private static String oneLine(String text) {
        return Names.printable(text.strip().replaceAll("\\s+", " "));
    }

    @Override
    public void logged(LogEntry entry) {
        if (entry.getLogLevel() == LogLevel.ERROR
                && entry.getBundle() != null
                && PluginBundles.owns(entry.getBundle())) {
            // The runtime starts each message with the bundle's version and numbers of its own.
            String message = oneLine(entry.getMessage())
                    .replaceFirst("^bundle \\S+ \\(\\d+\\)(\\[(\\S+?)(\\(\\d+\\))?] :)?", "$2")
                    .strip();
            firstErrors.putIfAbsent(
                    entry.getBundle().getBundleId(),
                    message + (entry.getException() == null ? "" : ": " + describe(entry.getException())));
        }
    }

    Optional<String> of(Bundle bundle) {
        return Optional.ofNullable(firstErrors.get(bundle.getBundleId()));
    }
}
