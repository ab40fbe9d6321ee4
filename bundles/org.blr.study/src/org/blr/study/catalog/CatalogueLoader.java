package org.blr.study.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.base.support.UserFolder;

/**
 * Reads breaks, post-seismic models, stations and master files. A path may be a folder. A file that cannot serve is
 * refused with an {@link UnusableInputException}, or passed over with a note if it only lies in a folder.
 */
public final class CatalogueLoader {
    /** What a file is taken for if the user does not say: the most that it can give. */
    private static final List<CatalogueKind> ANY =
            List.of(CatalogueKind.PSD, CatalogueKind.BREAKS, CatalogueKind.MASTER, CatalogueKind.STATIONS);

    /** Breaks and post-seismic models change results, so they are never applied unasked. */
    private static final List<CatalogueKind> STANDING = List.of(CatalogueKind.STATIONS, CatalogueKind.MASTER);

    private final List<CatalogueContent.Use> uses = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    private CatalogueLoader() {}

    /** Each file for its kind alone. Of two that disagree, the later counts. */
    public static Catalogues load(Map<CatalogueKind, List<Path>> files) {
        CatalogueLoader loader = new CatalogueLoader();
        new TreeMap<>(files).forEach((kind, paths) -> paths.forEach(path -> loader.read(path, kind)));
        return loader.result(false);
    }

    /** What a file would be taken for if the user did not say. Empty for a folder, and for what is no catalogue. */
    public static Optional<CatalogueKind> kindOf(Path file) {
        return Files.isRegularFile(file) ? CatalogueFile.read(file).firstServed(ANY) : Optional.empty();
    }

    /** Where a user keeps the catalogues that serve every study. It need not exist. */
    public static Path standingFolder() {
        return UserFolder.resolve("catalogues");
    }

    /** The names, places and master files under {@link #standingFolder}. A bad file there costs only a warning. */
    public static Catalogues standing() {
        return standing(standingFolder());
    }

    public static Catalogues standing(Path folder) {
        CatalogueLoader loader = new CatalogueLoader();
        try {
            if (Files.isDirectory(folder)) {
                loader.readFolder(folder, STANDING);
            }
        } catch (UnusableInputException e) {
            loader.problems.add(Problems.warning("the standing catalogues are not used: " + e.getMessage()));
        }
        return loader.result(true);
    }

    private Catalogues result(boolean standing) {
        List<String> frames = uses.stream()
                .filter(use -> use.kind() == CatalogueKind.FRAME)
                .map(use -> use.file().path().toString())
                .toList();
        if (frames.size() > 1) {
            throw new UnusableInputException("a study has one frame, and these are several: " + Text.some(frames, 3));
        }
        return new Catalogues(CatalogueContent.of(uses, standing), List.copyOf(problems));
    }

    private void read(Path path, CatalogueKind kind) {
        List<CatalogueKind> kinds = List.of(kind);
        if (Files.isDirectory(path)) {
            int before = uses.size();
            readFolder(path, kinds);
            if (uses.size() == before) {
                throw new UnusableInputException(path + ": nothing in this folder is " + Form.serving(kinds), problems);
            }
            return;
        }
        CatalogueFile file = CatalogueFile.read(path);
        if (file.entries().has(kind)) {
            use(file, kind);
        } else if (kind == CatalogueKind.BREAKS && merelyLacksBreaks(file)) {
            problems.add(Problem.warning(path.toString(), 0, "the catalogue has nothing for --breaks"));
            use(file, kind);
        } else {
            throw new UnusableInputException(
                    path + ": " + file.refusal(kinds), file.entries().problems());
        }
    }

    /** A list of breaks may well be empty, and a frame or a list of codes still names the stations of other lists. */
    private static boolean merelyLacksBreaks(CatalogueFile file) {
        return file.firstRow().isEmpty()
                || file.entries().problems().isEmpty()
                        && file.form()
                                .filter(form -> form == Form.STATION_CODES
                                        || form.kinds().contains(CatalogueKind.BREAKS))
                                .isPresent();
    }

    private void readFolder(Path folder, List<CatalogueKind> kinds) {
        List<String> passedOver = new ArrayList<>();
        for (Path path : filesUnder(folder)) {
            try {
                CatalogueFile file = CatalogueFile.read(path);
                Optional<CatalogueKind> kind = file.firstServed(kinds);
                if (kind.isPresent()) {
                    use(file, kind.get());
                } else if (file.form()
                        .filter(form -> !Collections.disjoint(form.kinds(), kinds))
                        .isPresent()) {
                    problems.addAll(file.entries().problems());
                    problems.add(Problem.warning(path.toString(), 0, file.refusal(kinds)));
                } else {
                    passedOver.add(folder.relativize(path).toString());
                }
            } catch (UnusableInputException e) {
                problems.add(Problems.warning("a catalogue is not used: " + e.getMessage()));
            }
        }
        if (!passedOver.isEmpty()) {
            String contents = kinds.stream().map(CatalogueKind::content).collect(Collectors.joining(" or "));
            problems.add(Problem.note(
                    folder.toString(),
                    0,
                    "skipped " + Text.count(passedOver.size(), "file") + " with no " + contents + " in a known form: "
                            + Text.some(passedOver, 3)));
        }
    }

    private static List<Path> filesUnder(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .filter(path -> !isHidden(folder.relativize(path)))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new UnusableInputException(folder + ": " + Failures.describe(e), e);
        }
    }

    private static boolean isHidden(Path relative) {
        return StreamSupport.stream(relative.spliterator(), false)
                .anyMatch(part -> part.toString().startsWith("."));
    }

    private void use(CatalogueFile file, CatalogueKind kind) {
        if (!uses.removeIf(
                earlier -> earlier.kind() == kind && earlier.file().sha256().equals(file.sha256()))) {
            problems.addAll(file.entries().problems());
        }
        uses.add(new CatalogueContent.Use(file, kind));
    }
}
