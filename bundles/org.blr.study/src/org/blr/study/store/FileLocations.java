package org.blr.study.store;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;

/**
 * Where a study's files lie. A location is an absolute path. When a study is opened in another folder than it was saved
 * in, each location keeps its place relative to the study, unless the study has moved without that file.
 */
public final class FileLocations {
    private static final String MEMBER = "!/";

    private final Path savedIn;
    private final Path openedIn;
    private final boolean studyWasCopied;

    private FileLocations(Path savedIn, Path study) {
        this.savedIn = savedIn;
        openedIn = study.getParent();
        studyWasCopied = Files.exists(savedIn.resolve(study.getFileName()));
    }

    /** The same for every way of typing the path of a file, or of a member of an archive. */
    public static String of(String path) {
        try {
            Path stored = Path.of(stored(path)).toAbsolutePath();
            Path real = stored.getParent() == null
                    ? stored
                    : SeenFiles.resolved(stored.getParent())
                            .resolve(stored.getFileName())
                            .normalize();
            return Names.printable(real + member(path));
        } catch (InvalidPathException e) {
            return path;
        }
    }

    /** For a member of an archive, whether the archive is there. */
    public static boolean exists(String location) {
        return new File(stored(location)).exists();
    }

    private static String stored(String path) {
        int end = path.indexOf(MEMBER);
        return end < 0 ? path : path.substring(0, end);
    }

    private static String member(String path) {
        return path.substring(stored(path).length());
    }

    /**
     * @param file where the study lies now
     * @param savedIn the folder that it was saved in, which formats 1 to 3 do not record
     */
    static void follow(Study study, Path file, Optional<String> savedIn) {
        Path real = SeenFiles.resolved(file);
        if (savedIn.isEmpty()) {
            complete(study, real.getParent());
        }
        savedIn.or(() -> guessFolder(study, real.getParent()))
                .flatMap(FileLocations::onThisSystem)
                .filter(folder -> !folder.equals(real.getParent()))
                .ifPresent(folder -> new FileLocations(folder, real).move(study));
    }

    private void move(Study study) {
        files(study).forEach(this::move);
        study.getEvents().forEach(event -> event.setFile(moved(event.getFile())));
        study.getSolutions().forEach(solution -> solution.getInputs().replaceAll(this::moved));
    }

    private void move(SourceFile file) {
        String location = moved(file.getLocation());
        if (file.getPath().equals(file.getLocation())) {
            file.setPath(location);
            file.getProblems().forEach(problem -> problem.setFile(location));
        }
        file.setLocation(location);
    }

    private String moved(String location) {
        Optional<Path> old = Optional.ofNullable(location)
                .flatMap(known -> onThisSystem(stored(known)))
                .filter(path -> Objects.equals(path.getRoot(), savedIn.getRoot()));
        if (old.isEmpty()) {
            return location;
        }
        Path beside = openedIn.resolve(savedIn.relativize(old.get())).normalize();
        boolean cameAlong = Files.exists(old.get())
                ? studyWasCopied && Files.exists(beside)
                : Files.exists(beside) || old.get().startsWith(savedIn) || !hasFolder(old.get()) && hasFolder(beside);
        return cameAlong ? of(beside + member(location)) : location;
    }

    private static boolean hasFolder(Path file) {
        return file.getParent() != null && Files.isDirectory(file.getParent());
    }

    /** A study that was saved on Windows may be opened elsewhere. */
    private static Optional<Path> onThisSystem(String path) {
        try {
            return Optional.of(Path.of(path.startsWith("/") ? path : path.replace('\\', '/')));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Formats 1 and 2 have only each path as it was typed, and so has format 3 for a catalogue. */
    private static void complete(Study study, Path folder) {
        for (Solution solution : study.getSolutions()) {
            solution.getFiles().stream()
                    .filter(file -> file.getLocation() == null)
                    .forEach(file -> solution.getInputs().stream()
                            .flatMap(input -> completed(file.getPath(), input).stream())
                            .findFirst()
                            .ifPresent(file::setLocation));
        }
        files(study)
                .forEach(file -> Optional.ofNullable(file.getLocation())
                        .or(() -> typedIn(folder, file))
                        .filter(location -> new File(location).isAbsolute())
                        .ifPresent(location -> file.setLocation(of(location))));
    }

    /** The typed path starts with the end of the input's, as data/a.txt does with that of /home/data. */
    private static Optional<String> completed(String typed, String input) {
        String tail = typed.replaceFirst("^(\\.\\.?[/\\\\])+", "");
        for (int start = 1; start < input.length(); start++) {
            if ("/\\".indexOf(input.charAt(start - 1)) >= 0 && tail.startsWith(input.substring(start))) {
                return Optional.of(input.substring(0, start) + tail);
            }
        }
        return Optional.empty();
    }

    /** Where the file is if its path was typed in this folder. */
    private static Optional<String> typedIn(Path folder, SourceFile file) {
        String typed = file.getPath();
        return Optional.of(new File(typed).isAbsolute() ? typed : new File(folder.toFile(), typed).getPath())
                .filter(FileLocations::exists);
    }

    /** A file that has gone, and whose typed path leads from the study to a file, shows from where both have come. */
    private static Optional<String> guessFolder(Study study, Path folder) {
        return files(study)
                .filter(file -> file.getLocation() != null && !exists(file.getLocation()))
                .filter(file -> typedIn(folder, file).isPresent())
                .flatMap(file -> {
                    String tail = file.getPath().replaceFirst("^(\\.[/\\\\])+", "");
                    String location = file.getLocation();
                    return location.endsWith(tail)
                            ? Stream.of(location.substring(0, location.length() - tail.length()))
                            : Stream.empty();
                })
                .findFirst();
    }

    private static Stream<SourceFile> files(Study study) {
        return Stream.concat(
                study.getCatalogues().stream(),
                study.getSolutions().stream()
                        .flatMap(solution ->
                                Stream.concat(solution.getFiles().stream(), solution.getUnusedFiles().stream())));
    }
}
