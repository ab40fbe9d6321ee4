package org.blr.ui.state;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Failures;
import org.blr.base.support.UserFolder;
import org.blr.ui.charts.Theme;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;

/** What the workbench remembers between runs, in the platform's preference store. */
public final class WorkbenchPreferences {
    private static final int MOST_RECENT = 8;

    /** The keys of the store. */
    public enum Key {
        THEME,
        RECENT,
        REOPEN,
        LAST_STUDY,
        COMPARE_AT_ONCE,
        LAYOUT,
        PERSPECTIVE,
        WINDOW,
        FIGURE_FORMAT,
        FIGURE_SIZE,
        DATA_FOLDER,
        STUDY_FOLDER,
        CATALOGUE_FOLDER,
        EXPORT_FOLDER;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final IEclipsePreferences store;
    private final Consumer<String> complain;
    private final WritableValue<Integer> revision = Reactions.observable(0);

    public WorkbenchPreferences(IEclipsePreferences store, Consumer<String> complain) {
        this.store = store;
        this.complain = complain;
        takeOver(UserFolder.resolve("workbench.properties"));
    }

    /** The first release kept its theme and recent studies in a file of its own. */
    private void takeOver(Path file) {
        if (Files.exists(file)) {
            Properties old = new Properties();
            try (InputStream in = Files.newInputStream(file)) {
                old.load(in);
            } catch (IOException | IllegalArgumentException e) {
                complain.accept(file + " cannot be read: " + Failures.describe(e));
            }
            old.stringPropertyNames().forEach(key -> store.put(key, store.get(key, old.getProperty(key))));
        }
    }

    public Optional<String> get(Key key) {
        revision.getValue();
        return Optional.of(store.get(key.id(), "")).filter(value -> !value.isEmpty());
    }

    /** Every switch is on until it is turned off. */
    public boolean isOn(Key key) {
        return get(key).map(Boolean::parseBoolean).orElse(true);
    }

    /** @param value empty to forget it */
    public void put(Key key, Object value) {
        store.put(key.id(), value.toString());
        try {
            store.flush();
        } catch (BackingStoreException e) {
            complain.accept("The preferences cannot be kept: " + Failures.describe(e));
        }
        revision.setValue(Reactions.untracked(revision::getValue) + 1);
    }

    /** Empty if the workbench follows the system. */
    public Optional<Theme> chosenTheme() {
        return Arrays.stream(Theme.values())
                .filter(theme -> get(Key.THEME).equals(Optional.of(theme.name())))
                .findFirst();
    }

    /** Those that still exist, the newest first. */
    public List<Path> recent() {
        return get(Key.RECENT)
                .orElse("")
                .lines()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    public void addRecent(Path study) {
        put(
                Key.RECENT,
                Stream.concat(Stream.of(study.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }
}
