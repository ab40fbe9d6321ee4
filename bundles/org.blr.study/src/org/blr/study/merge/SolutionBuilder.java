package org.blr.study.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.io.read.FileContent;
import org.blr.io.read.FileContent.Given;
import org.blr.io.read.SessionPart;
import org.blr.model.Studies;
import org.blr.model.study.Baseline;
import org.blr.model.study.GivenRepeatability;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Station;
import org.blr.model.study.StudyFactory;

/** Merges what the files gave into one solution, in which a session has each baseline once. */
public final class SolutionBuilder {
    private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;
    private static final double MISDATED_DAYS = 10;

    private final Solution solution = FACTORY.createSolution();
    private final Map<FileContent, Integer> fileIndices = new IdentityHashMap<>();
    private final Map<String, Map<String, SeriesBuilder>> series = new HashMap<>();
    private int rowsRead;

    private SolutionBuilder() {}

    /** @param problems those that concern no file that was read */
    public static Solution build(String name, List<FileContent> files, List<Problem> problems) {
        SolutionBuilder builder = new SolutionBuilder();
        builder.solution.setName(Names.printable(name));
        files.stream().filter(file -> file.format() != null).forEach(builder::addFile);
        SessionGroup.of(files).forEach(builder::addSession);
        builder.addGiven(files);
        builder.addBaselines();
        builder.solution.setLengthsRead(builder.rowsRead
                + files.stream().mapToInt(FileContent::rowsRejected).sum());
        builder.solution
                .getProblems()
                .addAll(Stream.of(
                                problems.stream(),
                                files.stream().flatMap(file -> file.problems().stream()),
                                notes(files).stream())
                        .flatMap(Function.identity())
                        .map(Studies::saved)
                        .toList());
        return builder.solution;
    }

    private static List<Problem> notes(List<FileContent> files) {
        List<Problem> notes = new ArrayList<>();
        List<String> skipped = files.stream()
                .filter(FileContent::isSkipped)
                .map(FileContent::name)
                .toList();
        if (!skipped.isEmpty()) {
            notes.add(Problem.note(
                    "",
                    0,
                    "skipped " + Text.count(skipped.size(), "file") + " of no known format: " + Text.some(skipped, 3)));
        }
        files.stream()
                .filter(file -> file.parts().stream().anyMatch(part -> !part.positions.isEmpty()))
                .forEach(
                        file -> notes.add(
                                Problem.note(
                                        file.name(),
                                        0,
                                        "there is no covariance, only its diagonal, so the sigmas of lengths may be off by a factor of two")));
        return notes;
    }

    private void addFile(FileContent file) {
        SourceFile source = FACTORY.createSourceFile();
        source.setPath(file.name());
        source.setFormat(file.format());
        source.setSha256(file.sha256());
        fileIndices.put(file, fileIndices.size());
        solution.getFiles().add(source);
    }

    private void addSession(SessionGroup group) {
        group.pairPositions();
        SessionPart first = group.parts().stream()
                .filter(part -> part.size() > 0)
                .findFirst()
                .orElse(null);
        if (first == null) {
            return;
        }
        int index = solution.getSessions().size();
        group.parts().forEach(part -> addLengths(part, index));
        Session session = FACTORY.createSession();
        session.setName(group.name());
        session.setEpochMjd(group.epochMjd());
        solution.getSessions().add(session);
        solution.setSimulated(solution.isSimulated() || group.name().startsWith(Names.SIMULATED));
        if (Math.abs(Names.databaseMjd(first.name) - group.epochMjd()) > MISDATED_DAYS) {
            first.file.note(
                    first.line(0),
                    "the epoch does not fit the database's name: " + first.name + " is dated "
                            + Epochs.date(group.epochMjd()));
        }
    }

    private void addLengths(SessionPart part, int session) {
        int file = fileIndices.get(part.file);
        int repeats = 0;
        int repeated = 0;
        int keptFile = 0;
        for (int i = part.size() - 1; i >= 0; i--) {
            SeriesBuilder baseline = series.computeIfAbsent(part.station1(i), station -> new HashMap<>())
                    .computeIfAbsent(part.station2(i), station -> new SeriesBuilder());
            if (baseline.has(session)) {
                repeats++;
                repeated = i;
                keptFile = baseline.lastFile();
            } else {
                baseline.add(session, part.lengthMm(i), part.sigmaMm(i), file, part.line(i));
            }
        }
        rowsRead += part.size();
        if (repeats > 0) {
            String what = repeats == 1
                    ? Names.baseline(part.station1(repeated), part.station2(repeated))
                    : repeats + " baselines";
            String where = keptFile == file
                    ? "elsewhere in this file"
                    : "in " + solution.getFiles().get(keptFile).getPath();
            part.file.warn(
                    part.line(repeated),
                    "a session is given twice: " + part.name + " also has " + what + " " + where
                            + ", which counts as the later run");
        }
    }

    private void addGiven(List<FileContent> files) {
        Set<String> seen = new HashSet<>();
        for (FileContent file : files) {
            for (Given given : file.given()) {
                GivenRepeatability row = given.row();
                String name = row.getStation1() == null ? null : Names.baseline(row.getStation1(), row.getStation2());
                if (name != null
                        && (!seen.add(name)
                                || series.getOrDefault(row.getStation1(), Map.of())
                                        .containsKey(row.getStation2()))) {
                    file.reject(
                            given.line(), "a repeatability is left out because the baseline is already known: " + name);
                } else {
                    solution.getGivenRepeatabilities().add(row);
                    rowsRead++;
                }
            }
        }
    }

    private void addBaselines() {
        Map<String, Station> stations = new TreeMap<>();
        Function<String, Station> station = name -> stations.computeIfAbsent(name, SolutionBuilder::station);
        Map<String, Baseline> baselines = new TreeMap<>();
        series.forEach((first, others) -> others.forEach((second, lengths) -> {
            Baseline baseline = FACTORY.createBaseline();
            baseline.setStation1(station.apply(first));
            baseline.setStation2(station.apply(second));
            baseline.setSeries(lengths.build());
            baselines.put(Names.baseline(first, second), baseline);
        }));
        solution.getGivenRepeatabilities().stream()
                .flatMap(row -> Stream.of(row.getStation1(), row.getStation2()))
                .filter(Objects::nonNull)
                .forEach(station::apply);
        solution.getStations().addAll(stations.values());
        solution.getBaselines().addAll(baselines.values());
    }

    private static Station station(String name) {
        Station station = FACTORY.createStation();
        station.setName(name);
        return station;
    }
}
