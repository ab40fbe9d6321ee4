package org.blr.ui.state;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.AtomicFile;
import org.blr.base.support.Failures;
import org.blr.base.support.UserFolder;
import org.blr.ui.charts.Theme;
import org.eclipse.swt.widgets.Display;

/** What the workbench remembers between runs: the theme, and recent studies. */
public final class UserPreferences {
    private static final int MOST_RECENT = 8;

    private final Path file = UserFolder.resolve("workbench.properties");
    private final Properties values = new Properties();
    private final Consumer<String> complain;

    public UserPreferences(Consumer<String> complain) {
        this.complain = complain;
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                values.load(in);
            } catch (IOException | IllegalArgumentException e) {
                complain.accept("The preferences cannot be read: " + Failures.describe(e));
            }
        }
    }

    public Theme theme() {
        return values.getProperty("theme", Display.isSystemDarkTheme() ? "DARK" : "")
                        .equals("DARK")
                ? Theme.DARK
                : Theme.LIGHT;
    }

    public void setTheme(Theme theme) {
        put("theme", theme.name());
    }

    /** Those that still exist, the newest first. */
    public List<Path> recent() {
        return values.getProperty("recent", "")
                .lines()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    public void addRecent(Path study) {
        put(
                "recent",
                Stream.concat(Stream.of(study.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    private void put(String key, String value) {
        values.setProperty(key, value);
        try {
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, out -> values.store(out, null));
        } catch (IOException e) {
            complain.accept("The preferences cannot be kept: " + Failures.describe(e));
        }
    }
}
