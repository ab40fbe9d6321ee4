package org.blr.launcher;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The product's folder, which is only ever read. */
record Installation(Path home, List<File> jars) {
    /** What only windows need. The command line starts sooner without them, and cannot come to depend on them. */
    private static final Pattern WINDOWS_ONLY = Pattern.compile(
            "org\\.blr\\.(ui|collections).*|org\\.eclipse\\.(e4|swt|jface|nebula|collections|urischeme|core\\.(databinding|commands|expressions)|emf\\.(edit|ecore\\.change)|equinox\\.event).*|com\\.github\\.weisj.*|org\\.apache\\.batik\\.css|jakarta.*|slf4j.*");

    static Installation locate() throws URISyntaxException {
        Path plugins = Path.of(Installation.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent();
        File[] jars = plugins.toFile().listFiles();
        Arrays.sort(jars);
        return new Installation(plugins.getParent(), List.of(jars));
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
            if (!name.equals("org.eclipse.osgi")
                    && !name.equals("org.blr.launcher")
                    && (windows || !WINDOWS_ONLY.matcher(name).matches())) {
                bundles.add(jar);
            }
        }
        return bundles;
    }

    /** Changes whenever cached framework state would be stale. */
    String stamp() {
        StringBuilder stamp = new StringBuilder(home.toString()).append(Runtime.version());
        for (File jar : jars) {
            stamp.append('\n')
                    .append(jar.getName())
                    .append(' ')
                    .append(jar.length())
                    .append(' ')
                    .append(jar.lastModified());
        }
        return stamp.toString();
    }
}
