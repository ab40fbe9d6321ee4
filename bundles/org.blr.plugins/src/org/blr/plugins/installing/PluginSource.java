package org.blr.plugins.installing;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Turns what the user names into jars: a jar, a zip or a folder, or the address of any of them. */
record PluginSource(SiteReader sites, Path scratch) {
    private static final Pattern ADDRESS = Pattern.compile("(?i)(https?|file|jar):.*");
    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.(jar|zip)");
    private static final Pattern INDEX = Pattern.compile("(artifacts|compositeArtifacts)\\.(xml|jar|xml\\.xz)");

    List<Path> jars(String source) throws IOException {
        try {
            return ADDRESS.matcher(source).matches() ? jars(new URI(source)) : jars(Path.of(source));
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("it is no valid address or path: " + e.getMessage(), e);
        }
    }

    private List<Path> jars(URI address) throws IOException {
        if (address.getScheme().equalsIgnoreCase("file")) {
            return jars(Path.of(address));
        }
        boolean archive =
                !address.isOpaque() && ARCHIVE.matcher(address.getPath()).matches();
        return archive ? jars(Download.to(scratch.resolve("download.zip"), address)) : sites.download(address, scratch);
    }

    private List<Path> jars(Path file) throws IOException {
        URI local = file.toAbsolutePath().normalize().toFile().toURI();
        if (Files.readAttributes(file, BasicFileAttributes.class).isDirectory()) {
            return sites.download(local, scratch);
        }
        boolean site;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            site = zip.stream().anyMatch(entry -> INDEX.matcher(entry.getName()).matches());
        } catch (ZipException e) {
            throw new IOException("it is neither a jar nor a p2 site", e);
        }
        return site ? sites.download(URI.create("jar:" + local + "!/"), scratch) : List.of(file);
    }
}
