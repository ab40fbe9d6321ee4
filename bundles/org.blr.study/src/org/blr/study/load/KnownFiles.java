package org.blr.study.load;

import java.io.File;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.StudyFactory;
import org.blr.model.study.StudyPackage;
import org.blr.study.store.FileLocations;

/** The files that a solution has met, used or not, by their location and their content. */
final class KnownFiles {
    private final Solution solution;
    private final Map<String, SourceFile> unused = new LinkedHashMap<>();
    private final Map<String, SourceFile> latestUsed = new HashMap<>();
    private final Map<String, List<SourceFile>> byContent;
    /** The checksum of each file that is offered now, by its location. */
    private final Map<String, String> offered = new HashMap<>();

    KnownFiles(Solution solution, List<SourceFile> offeredNow) {
        this.solution = solution;
        solution.getUnusedFiles().forEach(file -> unused.put(file.getLocation(), file));
        solution.getFiles().forEach(file -> latestUsed.put(file.getLocation(), file));
        byContent = Stream.concat(solution.getFiles().stream(), solution.getUnusedFiles().stream())
                .filter(file -> file.getSha256() != null && file.getLocation() != null)
                .collect(Collectors.groupingBy(SourceFile::getSha256));
        offeredNow.forEach(file -> offered.put(file.getLocation(), file.getSha256()));
    }

    static boolean wasRefused(SourceFile old) {
        return isUnused(old) && !old.getProblems().isEmpty();
    }

    /** It had only runs that the solution had already. */
    static boolean wasRepeat(SourceFile old) {
        return isUnused(old) && old.getProblems().isEmpty() && old.getFormat() != null;
    }

    /** It has no known format, and lay among the files that the study was made from. */
    static boolean wasHarmless(SourceFile old) {
        return isUnused(old) && old.getProblems().isEmpty() && old.getFormat() == null;
    }

    private static boolean isUnused(SourceFile old) {
        return old.eContainmentFeature() == StudyPackage.Literals.SOLUTION__UNUSED_FILES;
    }

    /** What was last met at the file's location. What is piped in has none, and is another file each time. */
    Optional<SourceFile> before(SourceFile file) {
        return Optional.ofNullable(file.getLocation()).map(at -> unused.getOrDefault(at, latestUsed.get(at)));
    }

    /** The same, if the content has not changed. */
    Optional<SourceFile> unchanged(SourceFile file) {
        return before(file).filter(old -> Objects.equals(old.getSha256(), file.getSha256()));
    }

    Optional<SourceFile> readingAt(String location) {
        return Optional.ofNullable(location).map(latestUsed::get);
    }

    /** Those that had this content at another location. */
    Stream<SourceFile> copiesOf(SourceFile file) {
        return byContent.getOrDefault(file.getSha256(), List.of()).stream()
                .filter(old -> !old.getLocation().equals(file.getLocation()));
    }

    /** The file under its former name: one with this content, which is no longer where it was. */
    Optional<SourceFile> renamed(SourceFile file) {
        return copiesOf(file)
                .filter(old -> file.getLocation() != null)
                .filter(old -> offered.containsKey(old.getLocation())
                        ? !old.getSha256().equals(offered.get(old.getLocation()))
                        : !FileLocations.exists(old.getLocation()))
                .findFirst();
    }

    /** Keeps a file's identity and problems, without its rows, in the place of an earlier record. */
    void rememberUnused(SourceFile file, List<Problem> why) {
        if (file.getLocation() != null) {
            SourceFile record = StudyFactory.eINSTANCE.createSourceFile();
            record.setPath(file.getPath());
            record.setLocation(file.getLocation());
            record.setFormat(file.getFormat());
            record.setSha256(file.getSha256());
            why.forEach(problem -> record.getProblems().add(Studies.saved(problem)));
            unused.put(file.getLocation(), record);
        }
    }

    void forgetUnused(String location) {
        unused.remove(location);
    }

    /** A refused file that comes again after it was deleted is news again. Returns their locations. */
    List<String> forgetDeleted() {
        List<String> gone = unused.values().stream()
                .filter(old -> wasRefused(old)
                        && !offered.containsKey(old.getLocation())
                        && !FileLocations.exists(old.getLocation())
                        && FileLocations.exists(new File(old.getLocation()).getParent()))
                .map(SourceFile::getLocation)
                .toList();
        gone.forEach(unused::remove);
        return gone;
    }

    /** Writes the records back into the solution. */
    void store() {
        solution.getUnusedFiles().clear();
        unused.values().stream()
                .sorted(Comparator.comparing(SourceFile::getLocation))
                .forEach(solution.getUnusedFiles()::add);
    }
}
