package org.blr.tests.platform;

import java.util.ArrayList;
import java.util.List;
import org.blr.plugins.Installed;
import org.blr.tests.support.Cli;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Services that a test registers as a plug-in would, until it ends. */
final class Registered implements AfterEachCallback {
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    <T> void add(Class<T> type, T service) {
        registrations.add(
                FrameworkUtil.getBundle(Registered.class).getBundleContext().registerService(type, service, null));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        removeAll();
    }

    void removeAll() {
        registrations.forEach(ServiceRegistration::unregister);
        registrations.clear();
        Cli.service(Installed.class).extensions();
    }
}
