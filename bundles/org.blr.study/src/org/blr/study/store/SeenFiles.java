package org.blr.study.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.blr.model.study.Study;
import org.eclipse.emf.common.notify.impl.AdapterImpl;

/** What the files of a study held when it was last read from them or saved to them. It goes with the study as an adapter. */
public final class SeenFiles extends AdapterImpl {
    private final Map<Path, String> stamps = new ConcurrentHashMap<>();

    public static SeenFiles of(Study study) {
        return study.eAdapters().stream()
                .filter(SeenFiles.class::isInstance)
                .map(SeenFiles.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    SeenFiles seen = new SeenFiles();
                    study.eAdapters().add(seen);
                    return seen;
                });
    }

    /** A short text that differs if the content does. */
    public Optional<String> stamp(Path file) {
        return Optional.ofNullable(stamps.get(resolved(file)));
    }

    public void put(Path file, String stamp) {
        stamps.put(resolved(file), stamp);
    }

    public void addAll(SeenFiles other) {
        stamps.putAll(other.stamps);
    }

    /** The next save replaces the file, whatever it holds. */
    public void forget(Path file) {
        stamps.remove(resolved(file));
    }

    /** The file itself, whichever links lead to it. */
    static Path resolved(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            Path absolute = file.toAbsolutePath();
            return absolute.getParent() == null
                    ? absolute
                    : resolved(absolute.getParent())
                            .resolve(absolute.getFileName())
                            .normalize();
        }
    }
}
