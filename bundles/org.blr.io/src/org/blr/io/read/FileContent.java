package org.blr.io.read;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.io.Antenna;
import org.blr.io.ImportSink;
import org.blr.io.Route;
import org.blr.io.SessionSink;
import org.blr.io.text.Limits;
import org.blr.model.Studies;
import org.blr.model.rows.StationLabel;
import org.blr.model.study.GivenRepeatability;
import org.blr.model.study.SourceFile;
import org.blr.model.study.StudyFactory;

/** What one file gave: checked, but not yet merged with the others. */
public final class FileContent implements ImportSink {
    /** The Earth's diameter, with room for mountains. */
    private static final double LONGEST_MM = 12_780e6;

    private record SessionKey(String name, Instant epoch, Instant solvedAt) {}

    private record LabelKey(String station, Antenna antenna) {}

    private final String name;
    private final ImportOptions options;
    private final Map<SessionKey, RunContent> runs = new LinkedHashMap<>();
    private final Map<String, String> stationNames = new HashMap<>();
    private final List<GivenRepeatability> given = new ArrayList<>();
    private final Map<LabelKey, StationLabel> labels = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private String format;
    private String sha256;
    private Optional<Problem> skipped = Optional.empty();
    private int rowsRejected;
    private int lastWarningLine;
    private int problemsNotListed;

    public FileContent(String name, ImportOptions options) {
        this.name = Names.printable(name);
        this.options = options;
    }

    @Override
    public SessionSink session(String sessionName, Instant epoch, Instant solvedAt) {
        return runs.computeIfAbsent(new SessionKey(sessionName, epoch, solvedAt), key -> {
            boolean named = sessionName != null && !Names.session(sessionName).isEmpty();
            return new RunContent(
                    this,
                    named ? Names.session(sessionName) : sessionOfFileName(),
                    Epochs.mjd(epoch),
                    Optional.ofNullable(solvedAt));
        });
    }

    private String sessionOfFileName() {
        String base = name.replaceFirst("^.*[/\\\\]", "");
        return Names.databaseIn(base).orElse(base.replaceFirst("(?i)(?<=.)(\\.[a-z]{3})?(\\.(gz|z|bz2|xz))*$", ""));
    }

    @Override
    public void repeatability(
            int line, String station1, String station2, double lengthMm, double wrmsMm, double formalMm, int sessions) {
        boolean named = station1 != null && station2 != null;
        if (named && !isBaseline(line, station(station1), station(station2)) || !isLength(line, lengthMm)) {
            return;
        }
        if (!(wrmsMm > 0 && wrmsMm < LONGEST_MM) || formalMm <= 0 || formalMm >= LONGEST_MM || sessions < 0) {
            reject(line, "a WRMS, formal error or session count is not a positive number");
            return;
        }
        GivenRepeatability row = StudyFactory.eINSTANCE.createGivenRepeatability();
        if (named) {
            List<String> ends =
                    Stream.of(station(station1), station(station2)).sorted().toList();
            row.setStation1(ends.getFirst());
            row.setStation2(ends.getLast());
        }
        row.setLengthMm(lengthMm);
        row.setWrmsMm(wrmsMm);
        row.setFormalMm(formalMm);
        row.setSessions(sessions);
        row.setLine(line);
        given.add(row);
    }

    /** One string for each station, however many rows name it. */
    String station(String written) {
        return stationNames.computeIfAbsent(written, Names::station);
    }

    boolean isBaseline(int line, String station1, String station2) {
        if (station1.equals(station2) && !station1.isEmpty()) {
            reject(line, "both ends of a baseline are the same station: " + station1);
            return false;
        }
        return isStation(line, station1) && isStation(line, station2);
    }

    boolean isStation(int line, String station) {
        if (station.isEmpty() || station.length() > Limits.NAME_CHARACTERS) {
            reject(
                    line,
                    "a station's name is missing, or longer than the limit of " + Limits.NAME_CHARACTERS
                            + " characters");
            return false;
        }
        return true;
    }

    boolean isLength(int line, double lengthMm) {
        if (lengthMm > LONGEST_MM) {
            reject(
                    line,
                    "the length is more than the Earth's diameter, so its unit must be wrong: "
                            + Text.fixed(lengthMm / 1e6, 0) + " km");
        } else if (!(lengthMm > 0)) {
            reject(line, "the length is not a positive number");
        }
        return lengthMm > 0 && lengthMm <= LONGEST_MM;
    }

    @Override
    public void reject(int line, String message) {
        rowsRejected++;
        warn(ProblemCode.ROW_REJECTED, line, message);
    }

    @Override
    public void warn(int line, String message) {
        warn(ProblemCode.PART_LOST, line, message);
    }

    @Override
    public void warn(ProblemCode code, int line, String message) {
        lastWarningLine = line;
        boolean concernsPart = code == ProblemCode.ROW_REJECTED || code == ProblemCode.PART_LOST;
        if (problems.size() < Limits.PROBLEMS_PER_FILE
                || !concernsPart && problems.getLast().code() != code) {
            problems.add(Problem.warning(name, line, message).withCode(code));
        } else {
            problemsNotListed++;
        }
    }

    @Override
    public void note(int line, String message) {
        if (problems.size() < Limits.PROBLEMS_PER_FILE) {
            problems.add(Problem.note(name, line, message));
        }
    }

    @Override
    public boolean fixSources() {
        return options.fixSources();
    }

    @Override
    public Route route() {
        return options.route();
    }

    /** A file that the user named deserves its own warning; one that merely lay in a folder does not. */
    public void unrelated(boolean named, ProblemCode code, String why) {
        Problem unknown =
                Problem.warning(name, 0, "the format is not known: " + why).withCode(code);
        if (named) {
            problems.add(unknown);
        } else {
            skipped = Optional.of(unknown);
        }
    }

    /** A guessed code page can garble a name but no number, so an accent in a comment needs no word. */
    public void noteGuessedNames(int firstLegacyLine) {
        if (firstLegacyLine > 0) {
            Stream.concat(stationNames.keySet().stream(), runs.keySet().stream().map(SessionKey::name))
                    .filter(written -> written != null && written.chars().anyMatch(letter -> letter > 127))
                    .min(Comparator.naturalOrder())
                    .ifPresent(written -> note(
                            firstLegacyLine,
                            "the text is not UTF-8, so it was read as Windows-1252: if '" + Names.printable(written)
                                    + "' is misspelt, save the file as UTF-8"));
        }
    }

    /** @param unendedLine the number of the last line if it has no end, and else zero */
    public void finish(int unendedLine) {
        Predicate<Problem> atCut = problem -> problem.isWarning() && unendedLine > 0 && problem.line() == unendedLine;
        problems.replaceAll(problem -> atCut.test(problem) ? problem.withCode(ProblemCode.CUT_OFF) : problem);
        if (unendedLine > 0
                && lastWarningLine == unendedLine
                && problems.stream().noneMatch(atCut)) {
            warn(ProblemCode.CUT_OFF, unendedLine, "the file may be cut off: its last row has no line end");
        }
        if (runs.isEmpty() && given.isEmpty() && problems.stream().noneMatch(Problem::isWarning)) {
            warn(
                    ProblemCode.NO_DATA,
                    0,
                    "the file has no rows of data: the importer '" + format() + "' took it, and found none");
        }
    }

    public List<Problem> problems() {
        List<Problem> all = new ArrayList<>(problems);
        if (problemsNotListed > 0) {
            all.add(Problem.warning(name, 0, "too many faults to list: " + problemsNotListed + " more in this file"));
        }
        return all;
    }

    public String name() {
        return name;
    }

    public String format() {
        return format;
    }

    public void setFormat(String importerId) {
        format = importerId;
    }

    public void setSha256(String hex) {
        sha256 = hex;
    }

    /** Why a file that merely lay in a folder was not read. */
    public Optional<Problem> skipped() {
        return skipped;
    }

    /** Forgets the rows, when the file turns out to be damaged in a way that none of them shows. */
    public void discard() {
        runs.clear();
        given.clear();
        problems.clear();
        rowsRejected = 0;
        problemsNotListed = 0;
    }

    /** One object for each way in which the file names a station. */
    StationLabel label(String station, Antenna antenna) {
        return labels.computeIfAbsent(
                new LabelKey(station, antenna),
                key -> antenna == null
                        ? StationLabel.of(station)
                        : new StationLabel(
                                station,
                                Names.cdp(antenna.cdp()),
                                Names.domes(antenna.domes()),
                                Optional.ofNullable(antenna.description())
                                        .filter(text -> !text.isBlank())
                                        .map(text -> Names.printable(
                                                text.substring(0, Math.min(text.length(), Limits.NAME_CHARACTERS))))));
    }

    /** The file as a study keeps it. It takes the rows over, and so can be made once. */
    public SourceFile toSourceFile() {
        SourceFile file = StudyFactory.eINSTANCE.createSourceFile();
        file.setPath(name);
        file.setFormat(format);
        file.setSha256(sha256);
        file.setRowsRejected(rowsRejected);
        if (runs.values().stream().anyMatch(RunContent::lacksCovariance)) {
            note(
                    0,
                    "there is no covariance, only its diagonal, so the sigmas of lengths may be off by a factor of two");
        }
        problems().forEach(problem -> file.getProblems().add(Studies.saved(problem)));
        given.forEach(file.getGivenRepeatabilities()::add);
        for (Iterator<RunContent> each = runs.values().iterator(); each.hasNext(); each.remove()) {
            RunContent run = each.next();
            if (!run.isEmpty()) {
                file.getRuns().add(run.toRun());
            }
        }
        return file;
    }
}
