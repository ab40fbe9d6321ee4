package org.blr.tests.support;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.blr.analysis.fits.Analyzer;
import org.blr.base.Progress;
import org.blr.fit.engine.FittingEngine;
import org.blr.plugins.Installed;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The command line and the installed extensions, inside the tests' own framework. */
public final class Cli {
    private Cli() {}

    public static <T> T service(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Cli.class).getBundleContext();
        return context.getService(context.getServiceReference(type));
    }

    public static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = service(ToolProvider.class)
                .run(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    public static JsonObject json(Object... arguments) {
        return run(Stream.concat(Arrays.stream(arguments), Stream.of("--format", "json"))
                        .toArray())
                .json();
    }

    public static Analyzer analyzer() {
        return new Analyzer(
                service(FittingEngine.class), service(Installed.class).extensions(), Progress.NONE);
    }
}
