package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.model.study.PostSeismicTerm;

/** What has been read from catalogue files. Stations go by code until every file has had its say on names. */
final class Catalogue {
    /** A break whose station may still be a code. */
    record Event(String station, double epochMjd, String file, int line) {}

    /** A post-seismic term whose station is still a code. */
    record Term(PostSeismicTerm term, String file, int line) {}

    final List<Event> breaks = new ArrayList<>();
    final List<Term> terms = new ArrayList<>();
    final Map<String, Position> positions = new LinkedHashMap<>();
    final Map<String, Position> roughPositions = new LinkedHashMap<>();
    final List<Problem> problems = new ArrayList<>();
    private final Map<String, Set<String>> names = new HashMap<>();

    void name(String code, String name) {
        names.computeIfAbsent(Names.station(code), key -> new TreeSet<>()).add(Names.station(name));
    }

    /** Catalogues spell some stations differently, and every spelling counts. A number alone names nothing. */
    Set<String> namesOf(String written) {
        String code = Names.station(written);
        return names.getOrDefault(code, code.matches("\\d{4}") ? Set.of() : Set.of(code));
    }

    int entries() {
        return breaks.size() + terms.size() + positions.size() + roughPositions.size() + names.size();
    }
}
