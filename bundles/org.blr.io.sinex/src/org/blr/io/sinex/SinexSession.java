package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.blr.base.Position;
import org.blr.base.support.JointPositions;
import org.blr.base.support.Text;
import org.blr.io.ImportSink;
import org.blr.io.Route;
import org.blr.io.SessionSink;

/** Turns a solution into lengths and positions, by the first route that it offers and that works. */
record SinexSession(SinexDocument document, ImportSink sink) {
    private static final double LONGEST_SESSION_DAYS = 366;
    private static final int NAMES_SHOWN = 6;

    private enum Way {
        COVARIANCE("estimates with covariance"),
        NORMALS("normal equations"),
        SIGMAS("estimates with sigmas alone");

        private final String words;

        Way(String words) {
            this.words = words;
        }
    }

    static boolean prefersNormals(ImportSink sink) {
        return sink.route() == Route.NORMALS || sink.route() == Route.AUTO && sink.fixSources();
    }

    void deliver() {
        if (document.estimates.hasVelocities()
                && document.headerMjd(2) - document.headerMjd(1) > LONGEST_SESSION_DAYS) {
            sink.warn(0, "the file is a reference frame, not a session: give it to --stations or --breaks");
            return;
        }
        List<Way> offered = preferredWays().stream().filter(this::isOffered).toList();
        if (offered.isEmpty()) {
            sink.warn(
                    0,
                    document.apriori.stations().isEmpty()
                            ? "the file has no station positions"
                            : "the file has neither estimates of station positions nor whole normal equations");
        }
        for (Way way : offered) {
            Optional<SessionStations> stations = SessionStations.choose(
                    document, way == Way.NORMALS ? document.normalParameters() : document.estimates, sink);
            if (stations.isEmpty() || deliver(way, stations.get())) {
                return;
            }
        }
    }

    private List<Way> preferredWays() {
        if (prefersNormals(sink)) {
            return List.of(Way.NORMALS, Way.COVARIANCE, Way.SIGMAS);
        }
        return sink.route() == Route.ESTIMATES
                ? List.of(Way.COVARIANCE, Way.SIGMAS, Way.NORMALS)
                : List.of(Way.values());
    }

    private boolean isOffered(Way way) {
        return way == Way.NORMALS
                ? document.hasNormalEquations()
                : way == Way.SIGMAS ? document.hasEstimates() : document.hasCovariance();
    }

    /** Returns false if the next way should be tried. */
    private boolean deliver(Way way, SessionStations stations) {
        try {
            if (way == Way.NORMALS) {
                deliverNormals(stations);
            } else {
                deliverEstimates(way, stations);
            }
            return true;
        } catch (UnsolvableException e) {
            sink.warn(
                    (way == Way.NORMALS ? document.normalMatrix : document.covariance).line,
                    "a matrix cannot be used: " + e.getMessage());
            return false;
        }
    }

    private void deliverEstimates(Way way, SessionStations chosen) throws UnsolvableException {
        List<SessionStation> stations = chosen.list();
        if (way == Way.COVARIANCE) {
            SolvedStations solved =
                    Covariances.of(stations, document.covariance, document.estimates.size(), document.varianceFactor);
            give(solved, chosen, way.words);
            checkConstraints(chosen, solved.joint()::sigmaMm);
        } else {
            SessionSink session = chosen.openSession(way.words);
            stations.forEach(station -> session.position(
                    station.coordinates().line(),
                    station.name(),
                    station.position().toArray(),
                    station.sigmasMm()));
            checkConstraints(
                    chosen,
                    (i, j) -> HeldStations.lengthSigmaMm(
                            stations.get(i),
                            stations.get(i).sigmasMm(),
                            stations.get(j),
                            stations.get(j).sigmasMm()));
        }
        if (sink.fixSources()) {
            sink.note(0, "the sources cannot be fixed without normal equations");
        }
        if (sink.route() == Route.NORMALS) {
            sink.note(0, "the file has no usable normal equations, so the lengths come from its estimates");
        } else if (document.listsNormalEquations && sink.route() == Route.AUTO && way == Way.COVARIANCE) {
            sink.note(
                    0,
                    "the lengths come from the file's estimates; --route normals solves its normal equations instead");
        }
    }

    private void checkConstraints(SessionStations chosen, ToDoubleBiFunction<Integer, Integer> sigmaMm) {
        try {
            warnOfHeld(
                    new HeldStations(chosen.list(), document).among(sigmaMm),
                    chosen,
                    document.listsNormalEquations ? "; try --route normals" : "");
        } catch (UnsolvableException e) {
            sink.warn(
                    document.constraints.line,
                    "the solution's constraints cannot be judged: their matrix is of no use, since " + e.getMessage());
        }
    }

    private void warnOfHeld(List<SessionStation> held, SessionStations chosen, String advice) {
        if (!held.isEmpty()) {
            sink.warn(
                    held.getFirst().coordinates().line(),
                    "stations are held so tightly to their a priori positions that their repeatability means nothing: "
                            + Text.some(held.stream().map(chosen::spoken).toList(), NAMES_SHOWN) + advice);
        }
    }

    private void deliverNormals(SessionStations chosen) throws UnsolvableException {
        ParameterList parameters = document.normalParameters();
        List<Position> apriori = new ArrayList<>();
        for (SessionStation station : chosen.list()) {
            apriori.add(chosen.in(document.apriori, station).orElseThrow().position());
        }
        SolvedStations solved = new NormalEquations(
                        chosen.list(),
                        document.normalMatrix,
                        Math.max(parameters.size(), document.normalVector.size()),
                        index -> sink.fixSources() && parameters.isSource(index))
                .solve(apriori, document.normalVector::value, 1);
        give(
                solved,
                chosen,
                Way.NORMALS.words + " with " + Text.count(solved.conditions(), "datum condition")
                        + (sink.fixSources() ? " and fixed sources" : ""));
        // Some writers repeat the solution's codes beside equations that are free of its constraints.
        if (solved.conditions() == 0) {
            warnOfHeld(new HeldStations(chosen.list(), document).markedAsFixed(), chosen, "");
        }
        if (document.hasEstimates()) {
            sink.note(
                    0,
                    "the lengths come from solving the file's normal equations; --route estimates takes its own estimates instead"
                            + largestDifference(solved, chosen));
        } else if (sink.route() == Route.ESTIMATES) {
            sink.note(0, "the file has no estimates, so the lengths come from its normal equations");
        }
    }

    private String largestDifference(SolvedStations solved, SessionStations chosen) {
        List<SessionStation> stations = chosen.list();
        List<Optional<Position>> estimates = stations.stream()
                .map(station -> chosen.in(document.estimates, station).map(SessionStation::position))
                .toList();
        double largestMm = -1;
        String baseline = "";
        for (int j = 1; j < stations.size(); j++) {
            for (int i = 0; i < j; i++) {
                if (estimates.get(i).isPresent() && estimates.get(j).isPresent() && solved.determines(i, j)) {
                    double differenceMm = Math.abs(1000
                                    * estimates
                                            .get(j)
                                            .get()
                                            .minus(estimates.get(i).get())
                                            .normM()
                            - solved.joint().lengthMm(i, j));
                    if (differenceMm > largestMm) {
                        largestMm = differenceMm;
                        baseline = chosen.baseline(stations.get(i), stations.get(j));
                    }
                }
            }
        }
        return baseline.isEmpty() ? "" : ": they differ by up to " + Text.fixed(largestMm, 2) + " mm, on " + baseline;
    }

    private void give(SolvedStations solved, SessionStations chosen, String method) {
        SessionSink session = chosen.openSession(method);
        List<SessionStation> stations = chosen.list();
        for (int j = 1; j < stations.size(); j++) {
            int line = stations.get(j).coordinates().line();
            for (int i = 0; i < j; i++) {
                if (solved.determines(i, j)) {
                    session.length(
                            line,
                            stations.get(i).name(),
                            stations.get(j).name(),
                            solved.joint().lengthMm(i, j),
                            solved.joint().sigmaMm(i, j));
                } else {
                    sink.reject(
                            line,
                            "the equations do not determine a length: "
                                    + chosen.baseline(stations.get(i), stations.get(j)));
                }
            }
        }
        int[] rigid = solved.rigidPart();
        JointPositions part = solved.of(rigid);
        double[][] sigmasMm = part.sigmasWithoutDatumMm();
        for (int k = 0; k < rigid.length; k++) {
            SessionStation station = stations.get(rigid[k]);
            session.place(
                    station.coordinates().line(),
                    station.name(),
                    part.positions().get(k).toArray(),
                    sigmasMm[k]);
        }
    }
}
