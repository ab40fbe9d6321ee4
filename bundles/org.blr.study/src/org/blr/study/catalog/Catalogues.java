package org.blr.study.catalog;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.FrameSegment;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.ScheduledSession;
import org.blr.model.study.Site;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.SubtractedSeries;
import org.blr.study.identity.StationDirectory;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Catalogues that have been read. After one is added to a study or removed, its solutions must be merged again.
 *
 * @param content a study that holds only what the catalogues gave
 * @param problems what was wrong with them
 */
public record Catalogues(Study content, List<Problem> problems) {
    /** A copy of the content without the catalogues that the study has. A break that it has turned off stays off. */
    private Study newTo(Study study) {
        Study added = EcoreUtil.copy(content);
        List.copyOf(added.getCatalogues()).stream()
                .filter(catalogue -> study.getCatalogues().stream()
                        .anyMatch(known -> covers(known, catalogue) && !lacksStations(known, study)))
                .forEach(catalogue -> remove(added, catalogue));
        List<Break> ignored =
                study.getBreaks().stream().filter(Break::isIgnored).toList();
        added.getBreaks().forEach(one -> one.setIgnored(ignored.stream().anyMatch(other -> isSame(one, other))));
        return added;
    }

    /**
     * Adds what is new to the study. A file that has changed replaces what it gave before.
     *
     * @return the problems, and a note for each replacement
     */
    public List<Problem> addTo(Study study) {
        List<Problem> all = new ArrayList<>(problems);
        Study added = newTo(study);
        List<SourceFile> arriving = List.copyOf(added.getCatalogues());
        List<SourceFile> replaced = new ArrayList<>(study.getCatalogues().stream()
                .filter(known -> arriving.stream().anyMatch(catalogue -> replaces(catalogue, known)))
                .toList());
        replaced.forEach(known -> remove(study, known));
        boolean newModels = !added.getSubtractedSeries().isEmpty();
        // Later entries count more, so standing ones go first.
        boolean first = added.getCatalogues().stream().anyMatch(SourceFile::isStanding);
        move(added.getCatalogues(), study.getCatalogues(), first);
        move(added.getSites(), study.getSites(), first);
        move(added.getScheduledSessions(), study.getScheduledSessions(), first);
        move(added.getBreaks(), study.getBreaks(), first);
        move(added.getPostSeismicTerms(), study.getPostSeismicTerms(), first);
        move(added.getFrameSegments(), study.getFrameSegments(), first);
        move(added.getSubtractedSeries(), study.getSubtractedSeries(), first);
        if (newModels) {
            StudyModels models = new StudyModels(study);
            all.addAll(models.doubts());
            List<SourceFile> superseded = models.superseded();
            superseded.forEach(known -> remove(study, known));
            replaced.addAll(superseded);
        }
        replaced.stream()
                .filter(known -> arriving.stream()
                        .noneMatch(now -> now != known && now.getSha256().equals(known.getSha256())))
                .forEach(known -> all.add(Problem.note(
                        known.getPath(),
                        0,
                        known.getFormat().equals(CatalogueKind.FRAME.id())
                                ? "the new frame replaces this one, which the study had"
                                : "the catalogue replaces the study's earlier copy of it")));
        GapBreaks.date(study);
        return all;
    }

    private static <T> void move(List<T> from, List<T> to, boolean first) {
        to.addAll(first ? 0 : to.size(), List.copyOf(from));
    }

    private static boolean isSame(Break one, Break other) {
        boolean sameNumber = one.getCdp() != null && one.getCdp().equals(other.getCdp());
        boolean sameGap = one.getGapStartMjd() != null && one.getGapStartMjd().equals(other.getGapStartMjd());
        return (sameNumber || one.getStation().equals(other.getStation()))
                && (sameGap || one.getEpochMjd() == other.getEpochMjd());
    }

    /**
     * One that the user names counts before a standing one, so a standing one does not cover it. A model is always taken
     * anew, since the study may by now need more of its sites.
     */
    private static boolean covers(SourceFile known, SourceFile added) {
        boolean sameUse = !known.isStanding() && added.getFormat().equals(known.getFormat());
        return added.getSha256().equals(known.getSha256()) && (added.isStanding() || sameUse) && !isModel(added);
    }

    /** Releases before 1.3 kept only the names of a master file's sessions, so the same file must be read again. */
    private static boolean lacksStations(SourceFile known, Study study) {
        return known.getFormat().equals(CatalogueKind.MASTER.id())
                && study.getScheduledSessions().stream()
                        .anyMatch(line -> line.getCatalogue() == known && line.getStartMjd() == null);
    }

    private static boolean isModel(SourceFile catalogue) {
        return catalogue.getFormat().equals(CatalogueKind.SUBTRACT.id());
    }

    /** A study has one frame. The files of a pattern may be only the latest of a model, and so do not replace the others. */
    private static boolean replaces(SourceFile added, SourceFile known) {
        boolean samePlace = NumberedFiles.unpacked(locationOf(added)).equals(NumberedFiles.unpacked(locationOf(known)));
        boolean sameContent = added.getSha256().equals(known.getSha256()) && !isModel(added);
        boolean pattern = isModel(added) && !new File(locationOf(added)).exists();
        return added.getFormat().equals(known.getFormat())
                && (samePlace && !pattern
                        || sameContent
                        || hasMoved(known, added)
                        || added.getFormat().equals(CatalogueKind.FRAME.id()));
    }

    /** Studies before format 4 do not follow their files. A model that has moved is known by its values instead. */
    private static boolean hasMoved(SourceFile known, SourceFile added) {
        File old = new File(known.getPath());
        return known.getLocation() == null
                && !isModel(known)
                && !added.isStanding()
                && !old.exists()
                && old.getName().equals(new File(added.getPath()).getName());
    }

    static String locationOf(SourceFile catalogue) {
        return Objects.requireNonNullElse(catalogue.getLocation(), catalogue.getPath());
    }

    /** Takes a catalogue out of a study, with all that it gave. */
    public static void remove(Study study, SourceFile catalogue) {
        removeOf(catalogue, study.getSites(), Site::getCatalogue);
        removeOf(catalogue, study.getScheduledSessions(), ScheduledSession::getCatalogue);
        removeOf(catalogue, study.getBreaks(), Break::getCatalogue);
        removeOf(catalogue, study.getPostSeismicTerms(), PostSeismicTerm::getCatalogue);
        removeOf(catalogue, study.getFrameSegments(), FrameSegment::getCatalogue);
        removeOf(catalogue, study.getSubtractedSeries(), SubtractedSeries::getCatalogue);
        study.getCatalogues().remove(catalogue);
        GapBreaks.date(study);
    }

    private static <T> void removeOf(SourceFile catalogue, List<T> entries, Function<T, SourceFile> origin) {
        entries.removeAll(entries.stream()
                .filter(entry -> origin.apply(entry) == catalogue)
                .collect(Collectors.toSet()));
    }

    /** Every station that a study's catalogues place, by its name or else its number. */
    public static Map<String, Position> places(Study study) {
        return places(study, site -> true);
    }

    /** Those of the {@link #places} that the user has brought to this study, which stand for its network. */
    public static List<String> network(Study study) {
        return List.copyOf(places(
                        study,
                        site -> site.getCatalogue() == null
                                || !site.getCatalogue().isStanding())
                .keySet());
    }

    private static Map<String, Position> places(Study study, Predicate<Site> wanted) {
        StationDirectory directory = new StationDirectory(study.getSites());
        Map<String, Position> places = new TreeMap<>();
        study.getSites().stream()
                .filter(wanted)
                .forEach(site -> Studies.placeOf(site)
                        .ifPresent(place -> places.put(
                                site.getStation() == null
                                        ? CatalogueContent.nameOf(site.getCdp(), directory)
                                        : site.getStation(),
                                place)));
        return places;
    }
}
