package org.blr.plugins.installing;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.repository.artifact.ArtifactKeyQuery;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * Takes the bundles out of a p2 site: a folder, a zip or an address.
 *
 * @param wanted takes a bundle's symbolic name
 */
record SiteReader(BundleContext context, Predicate<String> wanted) {
    private static final Pattern P2_BUNDLE =
            Pattern.compile("org\\.eclipse\\.(ecf.*|equinox\\.(p2\\..*|common|registry|preferences))");

    /** The newest version of each wanted bundle, as files in the scratch folder. */
    List<Path> download(URI address, Path scratch) throws IOException {
        boolean plainHttp = Download.isRefusedHttp(address);
        // p2 asks for https in the place of http, which on the same port can only fail, and slowly.
        if (plainHttp && address.getPort() >= 0) {
            throw new IOException(Download.PLAIN_HTTP);
        }
        IProvisioningAgent agent = null;
        try {
            startP2();
            agent = context.getService(context.getServiceReference(IProvisioningAgentProvider.class))
                    .createAgent(scratch.resolve("p2").toUri());
            IArtifactRepository site =
                    agent.getService(IArtifactRepositoryManager.class).loadRepository(address, null);
            Map<String, IArtifactKey> newest = new TreeMap<>();
            for (IArtifactKey key : site.query(ArtifactKeyQuery.ALL_KEYS, null)) {
                if (key.getClassifier().equals("osgi.bundle")
                        && !key.getId().endsWith(".source")
                        && wanted.test(key.getId())) {
                    newest.merge(
                            key.getId(), key, BinaryOperator.maxBy(Comparator.comparing(IArtifactKey::getVersion)));
                }
            }
            List<Path> jars = new ArrayList<>();
            for (IArtifactKey key : newest.values()) {
                jars.add(download(site, key, scratch.resolve(jars.size() + ".jar")));
            }
            if (jars.isEmpty()) {
                throw new IOException("the site has no bundle that the product lacks");
            }
            return jars;
        } catch (ProvisionException | BundleException | IllegalArgumentException e) {
            throw new IOException(
                    "it cannot be read as a p2 site: " + e.getMessage()
                            + (plainHttp ? " It was tried with https. " + Download.PLAIN_HTTP : ""),
                    e);
        } finally {
            if (agent != null) {
                agent.stop();
            }
        }
    }

    private static Path download(IArtifactRepository site, IArtifactKey key, Path jar) throws IOException {
        try (OutputStream out = Files.newOutputStream(jar)) {
            IStatus status = site.getArtifact(site.getArtifactDescriptors(key)[0], out, new NullProgressMonitor());
            if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
                throw new IOException(key.getId() + " cannot be fetched: " + status.getMessage());
            }
        }
        return jar;
    }

    /** Nothing else needs p2, so it is not started with the product. */
    private void startP2() throws BundleException {
        List<Bundle> bundles = Arrays.stream(context.getBundles())
                .filter(bundle -> P2_BUNDLE.matcher(bundle.getSymbolicName()).matches())
                .sorted(Comparator.comparing(
                        bundle -> !bundle.getSymbolicName().matches(".*(common|registry|preferences)")))
                .toList();
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }
}
