package org.blr.plugins.installing;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fetches a jar or zip from its address, and holds the rule on plain http for sites too. */
final class Download {
    static final String PLAIN_HTTP =
            "p2 refuses plain http, since anyone on the way could change the code, and so does this"
                    + " product. Use https, or download the jar or the site's zip and install that. If you trust the network, set"
                    + " BLR_JAVA_OPTS=-Dp2.httpRule=allow";

    private static final int PATIENCE_MS = 30_000;

    private Download() {}

    static boolean isRefusedHttp(URI address) {
        return "http".equalsIgnoreCase(address.getScheme()) && !"allow".equals(System.getProperty("p2.httpRule"));
    }

    static Path to(Path file, URI address) throws IOException {
        requireSafe(address);
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setConnectTimeout(PATIENCE_MS);
        connection.setReadTimeout(PATIENCE_MS);
        try {
            int status = connection.getResponseCode();
            if (status != HttpURLConnection.HTTP_OK) {
                String moved = connection.getHeaderField("Location");
                throw new IOException(
                        "the server answered " + status + (moved == null ? "" : ", and points to " + moved));
            }
            // Redirects are followed within one protocol, and may have led away from this machine.
            requireSafe(connection.getURL().toURI());
            try (InputStream in = connection.getInputStream()) {
                if (Files.copy(in, file) < connection.getContentLengthLong()) {
                    throw new IOException("the download broke off");
                }
            }
            return file;
        } catch (UnknownHostException e) {
            throw new IOException("there is no host " + e.getMessage(), e);
        } catch (URISyntaxException e) {
            throw new IOException("the server points to no valid address: " + e.getInput(), e);
        } finally {
            connection.disconnect();
        }
    }

    private static void requireSafe(URI address) throws IOException {
        if (address.getHost() == null) {
            throw new IOException("the address names no host");
        }
        boolean thisMachine = address.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]");
        if (isRefusedHttp(address) && !thisMachine) {
            throw new IOException(PLAIN_HTTP);
        }
    }
}
