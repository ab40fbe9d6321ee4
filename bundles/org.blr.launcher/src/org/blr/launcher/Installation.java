package org.blr.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The product's folder, which is only ever read. */
record Installation(Path home, List<File> jars) {
    private static final Set<String> LAUNCHER_ONLY =
            Set.of("org.eclipse.osgi", "org.blr.launcher", "org.objectweb.asm");

    /** What only windows need. The command line starts sooner without them, and cannot come to depend on them. */
    private static final Pattern WINDOWS_ONLY = Pattern.compile(
            "org\\.blr\\.(ui|collections).*|org\\.eclipse\\.(e4|swt|jface|nebula|collections|urischeme|core\\.(databinding|commands|expressions)|emf\\.(edit|ecore\\.change)|equinox\\.event).*|com\\.github\\.weisj.*|org\\.apache\\.(batik|xmlgraphics).*|xml-apis-ext|jakarta.*|slf4j.*");

    /** p2 and what it needs, which only "blr plugins" runs. They expect class loaders of their own. */
    private static final Pattern SITES_ONLY = Pattern.compile(
            "org\\.eclipse\\.(core|ecf|equinox).*|org\\.osgi\\.service\\.prefs|bc(pg|prov|util)|com\\.sun\\.jna.*");

    static Installation locate() throws IOException, URISyntaxException {
        Path plugins = Path.of(Installation.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent();
        return new Installation(plugins.getParent(), jarsIn(plugins));
    }

    /** A file manager may have left files of its own there, such as ".DS_Store" and "._a.jar". */
    static List<File> jarsIn(Path folder) throws IOException {
        File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar") && !name.startsWith("."));
        if (files == null) {
            throw new IOException(folder + " cannot be listed");
        }
        Arrays.sort(files);
        return List.of(files);
    }

    /** Equinox reads a bundle at such a location where it lies. */
    static String location(File jar) {
        return "reference:" + jar.toURI();
    }

    static boolean suitsClassPath(File jar) {
        return !SITES_ONLY.matcher(symbolicName(jar)).matches();
    }

    static String symbolicName(File jar) {
        String name = jar.getName();
        int end = name.lastIndexOf('_', name.lastIndexOf('.', name.lastIndexOf('.') - 1));
        return end < 0 ? name : name.substring(0, end);
    }

    List<File> bundles(boolean windows) {
        List<File> bundles = new ArrayList<>();
        for (File jar : jars) {
            String name = symbolicName(jar);
            if (!LAUNCHER_ONLY.contains(name)
                    && (windows || !WINDOWS_ONLY.matcher(name).matches())) {
                bundles.add(jar);
            }
        }
        return bundles;
    }

    /** Changes whenever cached framework state would be stale. */
    String stamp() {
        return home + " " + Runtime.version() + describe(jars);
    }

    /** Times are in whole seconds, which is all that a tar file or a container image keeps. */
    static String describe(List<File> jars) {
        StringBuilder stamp = new StringBuilder();
        for (File jar : jars) {
            stamp.append('\n')
                    .append(jar.getName())
                    .append(' ')
                    .append(jar.length())
                    .append(' ')
                    .append(TimeUnit.MILLISECONDS.toSeconds(jar.lastModified()));
        }
        return stamp.toString();
    }
}
