package org.blr.plugins.finding;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blr.plugins.finding.ExtensionFinder.Refusal;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The offers of the OSGi service registry. */
public final class RegisteredServices {
    /** Starts the location of each bundle that the user has installed. */
    public static final String PLUGIN_LOCATION = "blr-plugin:";

    private final BundleContext context;
    private final ErrorLog log;

    public RegisteredServices(BundleContext context, ErrorLog log) {
        this.context = context;
        this.log = log;
    }

    public static boolean isPlugin(Bundle bundle) {
        return bundle.getLocation().startsWith(PLUGIN_LOCATION);
    }

    public List<Offer> offers(Class<?> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .flatMap(reference -> offer(reference).stream())
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be invalid", e);
        }
    }

    /** Empty if the service has just gone. */
    private Optional<Offer> offer(ServiceReference<?> reference) {
        Object component = reference.getProperty("component.name");
        return Optional.ofNullable(reference.getBundle()).map(bundle -> {
            String name = bundle.getSymbolicName();
            boolean builtIn = component != null && !isPlugin(bundle) && name.startsWith(Provider.PRODUCT_PREFIX);
            return new Offer(
                    Objects.toString(component, name),
                    new Provider(name, bundle.getVersion().toString(), builtIn),
                    bundle.getLocation(),
                    reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
                    () -> Optional.<Object>ofNullable(context.getService(reference))
                            .orElseThrow(() -> new Refusal(log.of(bundle).orElse("it cannot be created"))));
        });
    }
}
