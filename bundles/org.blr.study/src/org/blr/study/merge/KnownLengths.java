package org.blr.study.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.Solution;

/** Sets a solution's lengths against those between its stations' known places. Each file is named once for a cause. */
final class KnownLengths {
    /** The product's own places are good to a few metres. */
    private static final double PLACE_ERROR_MM = 10_000;

    private static final double SHARE_ALLOWED = 0.02;

    /** By what each mistake multiplies a length. */
    private static final Map<Double, String> MISTAKES = Map.of(
            1e-6, "km, and were read as mm",
            1e-3, "km and were read as m, or in m and read as mm",
            1e-2, "m, and were read as cm",
            1e-1, "cm, and were read as mm",
            1e1, "mm, and were read as cm",
            1e2, "cm, and were read as m",
            1e3, "m and were read as km, or in mm and read as m");

    private final Map<String, Position> places = new HashMap<>();
    private final Set<List<String>> said = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    private KnownLengths() {}

    static List<Problem> check(Solution solution) {
        KnownLengths known = new KnownLengths();
        solution.getStations().forEach(station -> known.places.put(station.getName(), station.getPlace()));
        solution.getBaselines().forEach(known::check);
        solution.getFiles()
                .forEach(file -> file.getGivenRepeatabilities()
                        .forEach(row -> known.check(
                                row.getStation1(),
                                row.getStation2(),
                                row.getLengthMm(),
                                file.getPath(),
                                row.getLine())));
        return known.problems;
    }

    private void check(Baseline baseline) {
        String first = baseline.getStation1().getName();
        String second = baseline.getStation2().getName();
        double knownMm = knownMm(first, second);
        LengthSeries lengths = baseline.getSeries();
        for (int i = 0; i < lengths.size(); i++) {
            if (isFar(lengths.lengthMm(i), knownMm)) {
                check(first, second, lengths.lengthMm(i), Studies.pathOf(lengths.run(i)), lengths.line(i));
            }
        }
    }

    /** NaN if a place is not known. */
    private double knownMm(String first, String second) {
        return places.get(first) == null || places.get(second) == null
                ? Double.NaN
                : 1000 * places.get(first).minus(places.get(second)).normM();
    }

    private static boolean isFar(double lengthMm, double knownMm) {
        return Math.abs(lengthMm - knownMm) > SHARE_ALLOWED * knownMm + PLACE_ERROR_MM;
    }

    private void check(String first, String second, double lengthMm, String file, int line) {
        double knownMm = knownMm(first, second);
        if (!isFar(lengthMm, knownMm)) {
            return;
        }
        Optional<String> unit = MISTAKES.keySet().stream()
                .filter(factor -> knownMm > 2 * PLACE_ERROR_MM && !isFar(lengthMm / factor, knownMm))
                .map(MISTAKES::get)
                .findFirst();
        if (said.add(List.of(file, unit.orElse("")))) {
            String message = "lengths are far from those between the stations' known places"
                    + unit.map(mistake -> ", so their unit must be wrong: they seem to be in " + mistake + "; ")
                            .orElse(", so a name may be wrong: ")
                    + Names.baseline(first, second) + " is " + Text.fixed(lengthMm / 1e6, 3) + " km for "
                    + Text.fixed(knownMm / 1e6, 3) + " km";
            problems.add(unit.isPresent() ? Problem.warning(file, line, message) : Problem.note(file, line, message));
        }
    }
}
