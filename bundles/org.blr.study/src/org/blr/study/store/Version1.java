package org.blr.study.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.model.KnownNames;
import org.blr.model.study.Baseline;
import org.blr.model.study.Break;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;

/**
 * Brings a study of format version 1 up to date. It kept only the merged lengths, each with its file and line, and
 * those become one run for each file and session.
 */
final class Version1 {
    static final String SERIES_ENTRY = "series.bin";

    private static final int BYTES_PER_LENGTH = 3 * Integer.BYTES + 2 * Double.BYTES;

    /** What told sessions of one name apart. Merging adds it again. */
    private static final Pattern EPOCH_SUFFIX = Pattern.compile("~\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ$");

    private Version1() {}

    /** @param series for each baseline a count, and for each length its session, length, sigma, file and line */
    static Study migrate(Study study, DataInputStream series) throws IOException {
        for (Solution solution : study.getSolutions()) {
            migrate(solution, series);
        }
        study.getExclusions().forEach(new KnownNames(study.getSolutions())::pinned);
        study.getBreaks().stream()
                .filter(Break::isCatalogued)
                .forEach(one -> one.setCatalogue(soleCatalogue(study, "breaks")));
        study.getPostSeismicTerms().forEach(term -> term.setCatalogue(soleCatalogue(study, "psd")));
        study.getSites().forEach(site -> site.setCatalogue(soleCatalogue(study, "stations")));
        return study;
    }

    /**
     * Version 1 did not record which catalogue gave an entry. Among several it gets none, so that removing or replacing one
     * catalogue cannot take another's entries with it.
     */
    private static SourceFile soleCatalogue(Study study, String kind) {
        List<SourceFile> ofKind = study.getCatalogues().stream()
                .filter(file -> kind.equals(file.getFormat()))
                .toList();
        return ofKind.size() == 1 ? ofKind.getFirst() : null;
    }

    private static void migrate(Solution solution, DataInputStream series) throws IOException {
        List<SourceFile> files = solution.getFiles();
        List<Session> sessions = solution.getSessions();
        if (files.isEmpty()) {
            SourceFile unnamed = StudyFactory.eINSTANCE.createSourceFile();
            unnamed.setPath(solution.getName());
            files.add(unnamed);
        }
        List<FileContent> contents = files.stream()
                .map(file -> new FileContent(file.getPath(), ImportOptions.NONE))
                .toList();
        List<String> names = sessions.stream()
                .map(session -> EPOCH_SUFFIX.matcher(session.getName()).replaceFirst(""))
                .toList();
        int lengths = 0;
        for (Baseline baseline : solution.getBaselines()) {
            int size = series.readInt();
            ByteBuffer bytes = RunsBinary.records(series, size, BYTES_PER_LENGTH);
            lengths += size;
            for (int i = 0; i < size; i++) {
                int session = RunsBinary.index(bytes.getInt(), sessions.size());
                double lengthMm = bytes.getDouble();
                double sigmaMm = bytes.getDouble();
                contents.get(RunsBinary.index(bytes.getInt(), files.size()))
                        .session(
                                names.get(session),
                                Epochs.instant(sessions.get(session).getEpochMjd()))
                        .length(
                                bytes.getInt(),
                                baseline.getStation1().getName(),
                                baseline.getStation2().getName(),
                                lengthMm,
                                sigmaMm);
            }
        }
        Map<Instant, Double> exactEpochs = new HashMap<>();
        sessions.forEach(session -> exactEpochs.put(Epochs.instant(session.getEpochMjd()), session.getEpochMjd()));
        for (int i = 0; i < files.size(); i++) {
            SourceFile migrated = contents.get(i).toSourceFile();
            if (migrated.getRowsRejected() > 0) {
                throw new IOException("a length is out of range");
            }
            migrated.getRuns().forEach(run -> run.setEpochMjd(exactEpochs.get(Epochs.instant(run.getEpochMjd()))));
            files.get(i).getRuns().addAll(List.copyOf(migrated.getRuns()));
        }
        SourceFile table = files.stream()
                .filter(file -> file.getRuns().isEmpty())
                .findFirst()
                .orElse(files.getFirst());
        table.setRowsRejected(solution.getLengthsRead()
                - lengths
                - solution.getGivenRepeatabilities().size());
        table.getGivenRepeatabilities().addAll(List.copyOf(solution.getGivenRepeatabilities()));
    }
}
