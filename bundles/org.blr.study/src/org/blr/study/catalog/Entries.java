package org.blr.study.catalog;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;
import org.blr.base.support.Positions;
import org.blr.io.text.Limits;
import org.blr.model.study.Direction;

/** What one catalogue gave. A station goes by its code, which is its number or its name as the file has it. */
final class Entries {
    /**
     * @param cdp the station's number, where the file gives that beside its name
     * @param gap the time without data in which it happened, if the file says no more; the epoch is then its middle
     * @param listLine where a plain list has it; zero in any other form
     */
    record Jump(String code, Optional<String> cdp, double mjd, Optional<Span> gap, int listLine) {
        Jump {
            code = Names.station(code);
        }

        static Jump between(String code, double mjd, Span segments) {
            Optional<Span> gap = Optional.of(segments).filter(span -> span.startMjd() < span.endMjd());
            return new Jump(code, Optional.empty(), mjd, gap, 0);
        }
    }

    record Decay(
            String code,
            double earthquakeMjd,
            Direction direction,
            boolean logarithmic,
            double amplitudeMm,
            double relaxationYears) {
        Decay {
            code = Names.station(code);
            if (Double.isNaN(amplitudeMm) || !(relaxationYears > 0)) {
                throw new IllegalArgumentException("an amplitude or relaxation time is missing");
            }
        }
    }

    /**
     * @param databaseCode such as XA, or empty
     * @param stations the two-letter codes of those that observe
     * @param dropped the codes of those that were planned too
     */
    record Scheduled(
            LocalDateTime start,
            String code,
            Optional<String> type,
            String databaseCode,
            List<String> stations,
            List<String> dropped) {
        LocalDate date() {
            return start.toLocalDate();
        }
    }

    private final String file;
    private final NeededSites neededSites;
    private final Listings stations = new Listings();
    private final Set<Jump> jumps = new LinkedHashSet<>();
    private final Map<String, List<Segment>> segments = new LinkedHashMap<>();
    private final Set<Decay> decays = new LinkedHashSet<>();
    private final Set<Scheduled> sessions = new LinkedHashSet<>();
    private final ModelSites modelSites = new ModelSites();
    private final List<Problem> problems = new ArrayList<>();

    Entries(String file) {
        this(file, new NeededSites(List::of));
    }

    Entries(String file, NeededSites neededSites) {
        this.file = file;
        this.neededSites = neededSites;
    }

    static Position position(String xM, String yM, String zM) {
        return new Position(Double.parseDouble(xM), Double.parseDouble(yM), Double.parseDouble(zM));
    }

    void addBreak(String code, double mjd) {
        addBreak(new Jump(code, Optional.empty(), mjd, Optional.empty(), 0));
    }

    void addBreak(Jump jump) {
        jumps.add(jump);
    }

    /** A station's latest segment also gives its place. Of two for one span, the later counts. */
    void addSegment(Segment segment) {
        if (!segment.position().isNearSurface()) {
            throw new IllegalArgumentException(Positions.unitMistake(segment.position(), segment.code()));
        }
        List<Segment> own = segments.computeIfAbsent(segment.code(), code -> new ArrayList<>());
        own.removeIf(earlier -> earlier.span().equals(segment.span()));
        own.add(segment);
        own.sort(Comparator.comparing(Segment::span, Span.IN_TIME));
        stations.place(segment.code(), own.getLast().position());
    }

    /** Throws {@link UnusableInputException} once too many rows have been lost. */
    void reject(int line, String cause) {
        warn(line, "a catalogue row cannot be read: " + cause);
        if (problems.size() > Limits.PROBLEMS_PER_FILE) {
            throw new UnusableInputException(
                    file + ": too many rows cannot be read for it to be a catalogue", problems);
        }
    }

    void warn(int line, String message) {
        problems.add(Problem.warning(file, line, message));
    }

    void note(int line, String message) {
        problems.add(Problem.note(file, line, message));
    }

    boolean has(CatalogueKind kind) {
        return !switch (kind) {
            case BREAKS -> jumps.isEmpty();
            case PSD -> decays.isEmpty();
            case MASTER -> sessions.isEmpty();
            case STATIONS -> stations.isEmpty();
            case FRAME -> segments.isEmpty();
            case SUBTRACT -> modelSites.isEmpty();
        };
    }

    String file() {
        return file;
    }

    Listings stations() {
        return stations;
    }

    Set<Jump> jumps() {
        return jumps;
    }

    /** Station by station, each in order of time. */
    List<Segment> segments() {
        return segments.values().stream().flatMap(List::stream).toList();
    }

    Set<Decay> decays() {
        return decays;
    }

    Set<Scheduled> sessions() {
        return sessions;
    }

    NeededSites neededSites() {
        return neededSites;
    }

    ModelSites modelSites() {
        return modelSites;
    }

    List<Problem> problems() {
        return problems;
    }
}
