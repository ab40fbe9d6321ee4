package org.blr.study.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.base.support.UserFolder;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.study.identity.StationTable;
import org.blr.study.merge.Merging;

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

    /** By what makes two files the same. */
    private final Map<String, CatalogueContent.Use> uses = new LinkedHashMap<>();

    private final List<Problem> problems = new ArrayList<>();

    private final Progress progress;
    private final NeededSites neededSites;

    private CatalogueLoader(Study study, Progress progress) {
        this.progress = progress;
        neededSites = new NeededSites(() -> antennas(study));
    }

    /** Each file for its kind alone. Of two that disagree, the later counts. */
    public static Catalogues load(Map<CatalogueKind, List<Path>> files) {
        return load(files, Studies.empty(), Progress.NONE);
    }

    /** @param study whose stations need a model's sites, as the built-in antennas do. It is not changed. */
    public static Catalogues load(Map<CatalogueKind, List<Path>> files, Study study, Progress progress) {
        CatalogueLoader loader = new CatalogueLoader(study, progress);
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
        CatalogueLoader loader = new CatalogueLoader(Studies.empty(), Progress.NONE);
        try {
            if (Files.isDirectory(folder)) {
                loader.readAll(folder, filesUnder(folder), STANDING);
            }
        } catch (UnusableInputException e) {
            loader.problems.add(Problems.warning("the standing catalogues are not used: " + e.getMessage()));
        }
        return loader.result(true);
    }

    /** The catalogues that have been read so far may place the study's stations. */
    private List<Position> antennas(Study study) {
        Study placed = StudySnapshot.of(study).decisions();
        new Catalogues(CatalogueContent.of(usesBesideModels(), false), List.of()).addTo(placed);
        standing().addTo(placed);
        return Stream.concat(
                        StationTable.all().stream().flatMap(known -> known.place().stream()),
                        Merging.merged(study.getSolutions(), placed).stream()
                                .flatMap(solution -> solution.getStations().stream())
                                .map(Station::getPlace)
                                .filter(Objects::nonNull))
                .toList();
    }

    private List<CatalogueContent.Use> usesBesideModels() {
        return uses.values().stream()
                .filter(use -> use.kind() != CatalogueKind.SUBTRACT)
                .toList();
    }

    private Catalogues result(boolean standing) {
        List<String> frames = uses.values().stream()
                .filter(use -> use.kind() == CatalogueKind.FRAME)
                .map(use -> use.file().path().toString())
                .toList();
        if (frames.size() > 1) {
            throw new UnusableInputException("a study has one frame, and these are several: " + Text.some(frames, 3));
        }
        List<CatalogueContent.Use> all = new ArrayList<>(usesBesideModels());
        ModelFiles.joined(uses.values().stream()
                        .filter(use -> use.kind() == CatalogueKind.SUBTRACT)
                        .map(CatalogueContent.Use::file)
                        .toList())
                .forEach(file -> all.add(new CatalogueContent.Use(file, CatalogueKind.SUBTRACT)));
        return new Catalogues(CatalogueContent.of(all, standing), List.copyOf(problems));
    }

    private void read(Path path, CatalogueKind kind) {
        List<CatalogueKind> kinds = List.of(kind);
        if (!Files.exists(path) && path.toString().contains(NumberedFiles.ANY_NUMBER)) {
            readPattern(path, kinds);
            return;
        }
        if (Files.isDirectory(path)) {
            if (!readAll(path, filesUnder(path), kinds)) {
                throw new UnusableInputException(path + ": nothing in this folder is " + Form.serving(kinds), problems);
            }
            return;
        }
        progress.update("Reading " + kind.content(), uses.size(), 0);
        CatalogueFile file = CatalogueFile.read(path, neededSites);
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

    private void readPattern(Path pattern, List<CatalogueKind> kinds) {
        Path absolute = pattern.toAbsolutePath().normalize();
        Path folder = absolute.getParent();
        while (!Files.exists(folder) && folder.toString().contains(NumberedFiles.ANY_NUMBER)) {
            folder = folder.getParent();
        }
        List<Path> files = filesUnder(folder).stream()
                .filter(file -> NumberedFiles.matches(absolute.toString(), file.toString()))
                .toList();
        if (!readAll(folder, files, kinds)) {
            throw new UnusableInputException(
                    pattern
                            + (files.isEmpty()
                                    ? ": no file has such a name, where # stands for digits"
                                    : ": no file with such a name is " + Form.serving(kinds)),
                    problems);
        }
    }

    /** Returns whether any of the files serves. */
    private boolean readAll(Path folder, List<Path> files, List<CatalogueKind> kinds) {
        String task = "Reading " + kinds.getFirst().content();
        AtomicInteger done = new AtomicInteger();
        Map<Path, String> failures = new ConcurrentSkipListMap<>();
        List<CatalogueFile> read = files.parallelStream()
                .flatMap(path -> {
                    progress.update(task, done.getAndIncrement(), files.size());
                    try {
                        return Stream.of(CatalogueFile.read(path, neededSites));
                    } catch (UnusableInputException e) {
                        failures.put(path, e.getMessage());
                        return Stream.empty();
                    }
                })
                .toList();
        failures.values().forEach(cause -> problems.add(Problems.warning("a catalogue is not used: " + cause)));
        List<String> passedOver = new ArrayList<>();
        for (CatalogueFile file : read) {
            Optional<CatalogueKind> kind = file.firstServed(kinds);
            if (kind.isPresent()) {
                use(file, kind.get());
            } else if (file.form()
                    .filter(form -> !Collections.disjoint(form.kinds(), kinds))
                    .isPresent()) {
                problems.addAll(file.entries().problems());
                problems.add(Problem.warning(file.path().toString(), 0, file.refusal(kinds)));
            } else {
                passedOver.add(folder.relativize(file.path()).toString());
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
        return read.stream().anyMatch(file -> file.firstServed(kinds).isPresent());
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

    /** Two models may have the same values at one epoch, so their files are compared only once they are joined. */
    private void use(CatalogueFile file, CatalogueKind kind) {
        String key = kind + (kind == CatalogueKind.SUBTRACT ? NumberedFiles.unpacked(file.location()) : file.sha256());
        CatalogueContent.Use earlier = uses.remove(key);
        if (earlier == null || !earlier.file().sha256().equals(file.sha256())) {
            problems.addAll(file.entries().problems());
            if (earlier != null) {
                problems.add(Problem.note(
                        earlier.file().path().toString(),
                        0,
                        "a file is given twice, and counts once: it is replaced by " + file.path()));
            }
        }
        uses.put(key, new CatalogueContent.Use(file, kind));
    }
}
