package org.blr.plugins.installing;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.plugins.finding.Causes;
import org.blr.plugins.finding.ErrorLog;
import org.blr.plugins.finding.ExtensionFinder;
import org.blr.plugins.finding.RegisteredServices;
import org.blr.plugins.finding.TimeLimit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Tries whether every service that a started plug-in declares can be created and used. */
record ServiceCheck(BundleContext context, ErrorLog log, RegisteredServices registered) {
    private static final String DESCRIPTORS = "Service-Component";

    /** Services of these packages exist only while the workbench is open. */
    private static final Pattern OF_THE_WORKBENCH =
            Pattern.compile("org\\.(blr\\.ui|eclipse|osgi\\.service\\.event)\\..*");

    static List<ServiceReference<?>> servicesOf(Bundle bundle) {
        ServiceReference<?>[] references = bundle.getRegisteredServices();
        return references == null ? List.of() : List.of(references);
    }

    Optional<String> fault(Bundle bundle) {
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return Optional.empty();
        }
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        Optional<String> uncreated = uncreated(bundle);
        return TimeLimit.givenUp(bundle.getLocation())
                .or(() -> components.stream()
                        .flatMap(component -> unloadable(bundle, component).stream())
                        .findFirst())
                .or(() -> log.of(bundle))
                .or(() -> uncreated)
                .or(() -> components.isEmpty() ? undeclared(bundle) : Optional.empty())
                .or(() -> components.stream()
                        .flatMap(component -> unsatisfied(runtime, component))
                        .findFirst())
                .or(() -> unusable(bundle));
    }

    private Optional<String> unusable(Bundle bundle) {
        ExtensionFinder finder = new ExtensionFinder(registered::offers);
        finder.find(List.of());
        return finder.skipped().stream()
                .filter(skipped -> skipped.offer().provider().name().equals(bundle.getSymbolicName()))
                .map(skipped ->
                        "the " + skipped.kind() + " " + skipped.offer().name() + " cannot be used: " + skipped.cause())
                .findFirst();
    }

    private Optional<String> uncreated(Bundle bundle) {
        for (ServiceReference<?> reference : servicesOf(bundle)) {
            try {
                if (TimeLimit.call(bundle.getLocation(), () -> context.getService(reference)) == null) {
                    return Optional.of(Objects.toString(reference.getProperty("component.name"), "a service")
                            + " cannot be created");
                }
            } catch (ExecutionException e) {
                return Optional.of(Causes.describe(e));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> unloadable(Bundle bundle, ComponentDescriptionDTO component) {
        String name = component.implementationClass;
        try {
            Class<?> implementation = bundle.loadClass(name);
            for (String service : component.serviceInterfaces) {
                if (!bundle.loadClass(service).isAssignableFrom(implementation)) {
                    return Optional.of(name + " does not implement " + service);
                }
            }
            return Optional.empty();
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.of(name + " cannot be loaded: " + Causes.describe(e));
        }
    }

    /** Descriptors and the header that names them count only together. */
    private static Optional<String> undeclared(Bundle bundle) {
        String header = bundle.getHeaders().get(DESCRIPTORS);
        if (header != null) {
            return Optional.of(
                    "its manifest says '" + DESCRIPTORS + ": " + header + "', but no component is described there");
        }
        boolean forgotten = bundle.findEntries("OSGI-INF", "*.xml", false) != null
                && servicesOf(bundle).isEmpty();
        return forgotten
                ? Optional.of("its manifest lacks the line '" + DESCRIPTORS + ": OSGI-INF/*.xml'")
                : Optional.empty();
    }

    private static Stream<String> unsatisfied(ServiceComponentRuntime runtime, ComponentDescriptionDTO component) {
        Set<String> missing = runtime.getComponentConfigurationDTOs(component).stream()
                .flatMap(configuration -> Arrays.stream(configuration.unsatisfiedReferences))
                .map(reference -> reference.name)
                .collect(Collectors.toSet());
        return Arrays.stream(component.references)
                .filter(reference -> missing.contains(reference.name)
                        && !OF_THE_WORKBENCH.matcher(reference.interfaceName).matches())
                .map(reference ->
                        component.name + " needs the service " + reference.interfaceName + ", which nothing provides");
    }
}
