package org.blr.study.catalog;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.model.study.Direction;

/** What one catalogue gave. A station goes by its code, which is its number or its name as the file has it. */
final class Entries {
    record Jump(String code, double mjd) {}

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

    /** @param databaseCode such as XA, or empty */
    record Scheduled(LocalDate date, String code, Optional<String> type, String databaseCode) {}

    private final String file;
    private final Listings stations = new Listings();
    private final Set<Jump> jumps = new LinkedHashSet<>();
    private final Set<Decay> decays = new LinkedHashSet<>();
    private final Set<Scheduled> sessions = new LinkedHashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    Entries(String file) {
        this.file = file;
    }

    static Position position(String xM, String yM, String zM) {
        return new Position(Double.parseDouble(xM), Double.parseDouble(yM), Double.parseDouble(zM));
    }

    void addBreak(String code, double mjd) {
        jumps.add(new Jump(Names.station(code), mjd));
    }

    void addDecay(Decay decay) {
        decays.add(decay);
    }

    void addSession(Scheduled session) {
        sessions.add(session);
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

    Set<Decay> decays() {
        return decays;
    }

    Set<Scheduled> sessions() {
        return sessions;
    }

    List<Problem> problems() {
        return problems;
    }
}
