package org.blr.launcher;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.spi.ToolProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/** Starts the product's bundles in a running framework, and calls the command line that one of them offers. */
final class CommandService {
    static final String COMPONENT_RUNTIME = "org.apache.felix.scr";

    private CommandService() {}

    /** Returns the status of the first call that fails, or 0. */
    static int run(BundleContext context, StateFolder state, List<List<String>> calls)
            throws IOException, BundleException {
        for (Bundle bundle : context.getBundles()) {
            if (startsWithProduct(bundle)) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
        ServiceReference<ToolProvider> command = context.getServiceReference(ToolProvider.class);
        if (command == null) {
            state.empty();
            throw new IOException("its bundles do not resolve; unpack the product again");
        }
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8), 1 << 16));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        for (List<String> call : calls) {
            int status = context.getService(command).run(out, err, call.toArray(String[]::new));
            if (status != 0) {
                return status;
            }
        }
        return 0;
    }

    private static boolean startsWithProduct(Bundle bundle) {
        String location = bundle.getLocation();
        if (!location.contains("reference:") && !location.startsWith(ClassPathBundles.LOCATION)) {
            return false;
        }
        String name = bundle.getSymbolicName();
        return name.equals(COMPONENT_RUNTIME) || name.startsWith("org.blr.") && !name.endsWith(".bridge");
    }
}
