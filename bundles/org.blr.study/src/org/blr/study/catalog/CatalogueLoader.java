package org.blr.study.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.DateTimeException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Checksums;
import org.blr.base.support.Failures;
import org.blr.base.support.Names;
import org.blr.io.Lines;
import org.blr.io.text.Limits;
import org.blr.io.text.TextFile;
import org.blr.io.unpack.Decompression;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.study.catalog.Catalogue.Event;
import org.blr.study.catalog.Catalogue.Term;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads breaks, post-seismic models, station positions and station codes. */
public final class CatalogueLoader {

    private final Catalogue catalogue = new Catalogue();
    private final Study found = Studies.empty();

    /** @param additions a study that holds only what the catalogues gave */
    public record Result(Study additions, List<Problem> problems) {
        /** Takes out what a study has already, so that a catalogue given twice counts once. */
        public Study newTo(Study study) {
            additions
                    .getBreaks()
                    .removeIf(added -> study.getBreaks().stream()
                            .anyMatch(known -> known.getStation().equals(added.getStation())
                                    && known.getEpochMjd() == added.getEpochMjd()));
            additions.getPostSeismicTerms().removeIf(added -> !Studies.lacks(study.getPostSeismicTerms(), added));
            additions.getSites().removeIf(added -> !Studies.lacks(study.getSites(), added));
            additions.getCatalogues().removeIf(added -> !Studies.lacks(study.getCatalogues(), added));
            return additions;
        }
    }

    private CatalogueLoader() {}

    /** The files are read together, because one may name the codes of another. */
    public static Result load(Map<CatalogueKind, List<Path>> files) {
        CatalogueLoader loader = new CatalogueLoader();
        new TreeMap<>(files).forEach((kind, paths) -> paths.forEach(path -> loader.read(kind, path)));
        loader.resolveBreaks();
        loader.resolveTerms();
        loader.resolveSites();
        return new Result(loader.found, List.copyOf(loader.catalogue.problems));
    }

    private void read(CatalogueKind kind, Path path) {
        MessageDigest digest = Checksums.sha256();
        int before = wanted(kind);
        try (InputStream stored = new DigestInputStream(Files.newInputStream(path), digest)) {
            readLines(kind, new TextFile(path.toString(), Decompression.plain(stored)));
        } catch (IOException e) {
            throw new UnusableInputException(path + ": " + Failures.describe(e), e);
        }
        if (wanted(kind) == before && (kind != CatalogueKind.STATIONS || before == 0)) {
            Problem empty = Problem.warning(path.toString(), 0, "the catalogue has nothing for --" + kind.id());
            if (catalogue.problems.stream().anyMatch(problem -> problem.file().equals(empty.file()))
                    || kind != CatalogueKind.BREAKS) {
                throw new UnusableInputException(empty.toString(), catalogue.problems);
            }
            catalogue.problems.add(empty);
        }
        SourceFile source = StudyFactory.eINSTANCE.createSourceFile();
        source.setPath(Names.printable(path.toAbsolutePath().normalize().toString()));
        source.setFormat(kind.id());
        source.setSha256(HexFormat.of().formatHex(digest.digest()));
        found.getCatalogues().add(source);
    }

    private int wanted(CatalogueKind kind) {
        return switch (kind) {
            case BREAKS -> catalogue.breaks.size();
            case PSD -> catalogue.terms.size();
            case STATIONS -> catalogue.entries();
        };
    }

    private void readLines(CatalogueKind kind, TextFile file) throws IOException {
        boolean sinex = file.head().contains("%=SNX") || file.head().contains("+SOLUTION/");
        FrameSinex frame = new FrameSinex(catalogue, file.name());
        ObjIntConsumer<String> reader = sinex ? frame::read : new CatalogueRows(catalogue, kind, file.name())::read;
        Lines lines = file.lines();
        while (lines.next()) {
            String text = lines.text();
            try {
                if (text.length() > Limits.MATCHED_CHARACTERS) {
                    throw new IllegalArgumentException(
                            "it is longer than the limit of " + Limits.MATCHED_CHARACTERS + " characters");
                }
                if (!text.isBlank()) {
                    reader.accept(text, lines.number());
                }
            } catch (DateTimeException | IllegalArgumentException e) {
                catalogue.problems.add(Problem.warning(
                        file.name(), lines.number(), "a catalogue row cannot be read: " + e.getMessage()));
                if (catalogue.problems.size() > Limits.PROBLEMS_PER_FILE) {
                    throw new IOException("it is not a catalogue for --" + kind.id(), e);
                }
            }
        }
        frame.finish(kind == CatalogueKind.BREAKS);
    }

    private void resolveBreaks() {
        Set<String> seen = new HashSet<>();
        for (Event event : catalogue.breaks) {
            for (String name : namesOf(event.station(), event.file(), event.line())) {
                if (seen.add(name + "@" + event.epochMjd())) {
                    Break stationBreak = Studies.stationBreak(name, event.epochMjd());
                    stationBreak.setCatalogued(true);
                    found.getBreaks().add(stationBreak);
                }
            }
        }
    }

    private void resolveTerms() {
        for (Term entry : catalogue.terms) {
            for (String name : namesOf(entry.term().getStation(), entry.file(), entry.line())) {
                PostSeismicTerm term = EcoreUtil.copy(entry.term());
                term.setStation(name);
                if (Studies.lacks(found.getPostSeismicTerms(), term)) {
                    found.getPostSeismicTerms().add(term);
                }
            }
        }
        if (!catalogue.terms.isEmpty() && found.getPostSeismicTerms().isEmpty()) {
            throw new UnusableInputException(
                    catalogue.terms.getFirst().file()
                            + ": the post-seismic models know stations by code alone; add --stations with a reference-frame SINEX, which gives names and positions");
        }
    }

    private Set<String> namesOf(String code, String file, int line) {
        Set<String> names = catalogue.namesOf(code);
        String message =
                "a station code has no name, which --stations with a SINEX or ns-codes.txt would give: " + code;
        if (names.isEmpty()
                && catalogue.problems.stream()
                        .noneMatch(problem -> problem.message().equals(message))) {
            catalogue.problems.add(Problem.warning(file, line, message));
        }
        return names;
    }

    private void resolveSites() {
        Map<String, Position> byName = new TreeMap<>();
        Stream.of(catalogue.roughPositions, catalogue.positions)
                .forEach(positions -> positions.forEach(
                        (code, position) -> catalogue.namesOf(code).forEach(name -> byName.put(name, position))));
        byName.forEach((name, position) -> found.getSites().add(Studies.site(name, position)));
    }
}
