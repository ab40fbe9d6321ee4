package org.blr.io.sinex;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.JointPositions;
import org.blr.base.support.Names;
import org.blr.io.ImportSink;
import org.blr.io.SessionSink;
import org.blr.io.sinex.ParameterList.Coordinates;
import org.blr.io.text.DescribedName;
import org.blr.io.text.Limits;
import org.blr.io.text.SiteId;

/** Turns a solution into lengths by the best route it offers: covariance, normal equations, or sigmas alone. */
final class SinexSession {
    private static final double LONGEST_SESSION_DAYS = 366;

    private final SinexDocument document;
    private final ImportSink sink;

    /** The stations to use, by name, and their session. */
    private record Chosen(SessionSink session, List<String> names, List<Coordinates> stations) {}

    SinexSession(SinexDocument document, ImportSink sink) {
        this.document = document;
        this.sink = sink;
    }

    void deliver() {
        if (document.estimates.hasVelocities()
                && document.headerMjd(2) - document.headerMjd(1) > LONGEST_SESSION_DAYS) {
            sink.warn(0, "the file is a reference frame, not a session: give it to --stations or --breaks");
            return;
        }
        boolean normals = document.hasNormalEquations()
                && !NormalEquations.layout(document).stations().isEmpty();
        if (sink.fixSources() && !normals) {
            sink.note(0, "the sources cannot be fixed without normal equations");
        }
        if (document.hasCovariance()
                && !(normals && sink.fixSources())
                && deliverMatrix(document.estimates, document.covariance)) {
            return;
        }
        if (normals && deliverMatrix(NormalEquations.layout(document), document.normalMatrix)) {
            return;
        }
        if (!document.estimates.stations().isEmpty()) {
            choose(document.estimates).ifPresent(this::deliverPositions);
        } else if (!normals) {
            sink.warn(
                    0,
                    document.apriori.stations().isEmpty()
                            ? "the file has no station positions"
                            : "the file has neither estimates of station positions nor whole normal equations");
        }
    }

    /** Returns false if another route should be tried. */
    private boolean deliverMatrix(ParameterList layout, MatrixBlock matrix) {
        Chosen chosen = choose(layout).orElse(null);
        if (chosen == null) {
            return true;
        }
        StationCovariance solved;
        try {
            solved = matrix == document.covariance
                    ? StationCovariance.ofEstimates(chosen.stations(), document)
                    : NormalEquations.solve(chosen.stations(), document, sink.fixSources());
        } catch (UnsolvableException e) {
            sink.warn(matrix.line, "a matrix cannot be used: " + e.getMessage());
            return false;
        }
        double[][] covarianceMm2 = Arrays.stream(solved.covarianceM2())
                .map(row -> Arrays.stream(row).map(value -> 1e6 * value).toArray())
                .toArray(double[][]::new);
        double[][] sigmasMm = new JointPositions(solved.positions(), covarianceMm2).sigmasWithoutDatumMm();
        for (int j = 0; j < chosen.names().size(); j++) {
            chosen.session()
                    .place(
                            chosen.stations().get(j).line(),
                            chosen.names().get(j),
                            solved.positions().get(j).toArray(),
                            sigmasMm[j]);
            int line = chosen.stations().get(j).line();
            for (int i = 0; i < j; i++) {
                if (solved.determines(i, j)) {
                    chosen.session()
                            .length(
                                    line,
                                    chosen.names().get(i),
                                    chosen.names().get(j),
                                    solved.lengthMm(i, j),
                                    solved.sigmaMm(i, j));
                } else {
                    sink.reject(
                            line,
                            "the equations do not determine a length: "
                                    + Names.baseline(
                                            shown(chosen.stations().get(i)),
                                            shown(chosen.stations().get(j))));
                }
            }
        }
        return true;
    }

    private void deliverPositions(Chosen chosen) {
        for (int i = 0; i < chosen.names().size(); i++) {
            Coordinates station = chosen.stations().get(i);
            chosen.session()
                    .position(
                            station.line(),
                            chosen.names().get(i),
                            station.values(),
                            Arrays.stream(station.sigmas())
                                    .map(sigmaM -> 1000 * sigmaM)
                                    .toArray());
        }
    }

    private Optional<Chosen> choose(ParameterList layout) {
        if (layout.stations().size() > Limits.STATIONS_PER_SESSION) {
            sink.warn(0, "a session has more than the limit of " + Limits.STATIONS_PER_SESSION + " stations");
            return Optional.empty();
        }
        double epochMjd = epochMjd(layout);
        if (Double.isNaN(epochMjd)) {
            sink.warn(0, "the file gives no epoch");
            return Optional.empty();
        }
        Map<String, Coordinates> byName = new LinkedHashMap<>();
        for (Coordinates station : layout.stations()) {
            String name = nameOf(station.key(), layout);
            Position place = layout == document.normalVector
                    ? document.apriori
                            .find(station.key())
                            .map(Coordinates::position)
                            .orElse(null)
                    : station.position();
            if (!station.isWhole() || place == null) {
                sink.warn(station.line(), "a station lacks a coordinate or its a priori value: " + shown(station));
            } else if (!place.isNearSurface()) {
                sink.warn(station.line(), place.unitMistake(shown(station)));
            } else {
                byName.merge(name, station, (first, second) -> nearer(first, second, epochMjd, shown(first)));
            }
        }
        if (byName.size() < 2) {
            sink.warn(0, "the file has fewer than two stations, and so no length");
            return Optional.empty();
        }
        double runMjd = document.headerMjd(0);
        SessionSink session = sink.session(
                document.database, Epochs.instant(epochMjd), Double.isNaN(runMjd) ? null : Epochs.instant(runMjd));
        if (!isSimulated()) {
            byName.forEach(
                    (name, station) -> siteOf(station.key()).ifPresent(site -> session.identify(name, site.antenna())));
        }
        return Optional.of(new Chosen(session, List.copyOf(byName.keySet()), List.copyOf(byName.values())));
    }

    private Coordinates nearer(Coordinates first, Coordinates second, double epochMjd, String name) {
        boolean keepFirst = Math.abs(SinexReader.epochOrNan(first.key().epoch()) - epochMjd)
                < Math.abs(SinexReader.epochOrNan(second.key().epoch()) - epochMjd);
        Coordinates kept = keepFirst ? first : second;
        sink.warn(
                (keepFirst ? second : first).line(),
                "a site has several solutions, and the one nearest the session's epoch counts: solution "
                        + kept.key().solution() + " of " + name);
        return kept;
    }

    private Optional<SiteId> siteOf(ParameterList.Key key) {
        Map<String, SiteId> sites = document.sites.getOrDefault(SinexDocument.siteKey(key.code()), Map.of());
        return Optional.ofNullable(sites.get(key.point()))
                .or(() -> sites.values().stream().findFirst());
    }

    /** Simulated sessions number their stations as they come, so their codes say nothing. */
    private boolean isSimulated() {
        return document.database != null && document.database.startsWith(Names.SIMULATED);
    }

    /** Two points under one code are two monuments, and only the first keeps the plain code. */
    private String nameOf(ParameterList.Key key, ParameterList layout) {
        String name = Names.station(
                siteOf(key).map(isSimulated() ? SiteId::name : SiteId::key).orElse(key.code()));
        boolean shared = layout.stations().stream()
                .map(Coordinates::key)
                .anyMatch(other ->
                        other.code().equals(key.code()) && other.point().compareTo(key.point()) < 0);
        return shared ? name + "_" + key.point() : name;
    }

    /** The epoch of the positions, unless it lies outside the data, as that of an a priori frame does. */
    private double epochMjd(ParameterList layout) {
        double ofPositions = median(layout.stations().stream()
                .mapToDouble(station -> SinexReader.epochOrNan(station.key().epoch())));
        double start = document.headerMjd(1);
        double end = document.headerMjd(2);
        double ofData = median(document.meanEpochsMjd.stream().mapToDouble(Double::doubleValue));
        ofData = Double.isNaN(ofData) ? (start + end) / 2 : ofData;
        boolean outside = (ofPositions < start - 1 || ofPositions > end + 1) && Math.abs(ofPositions - ofData) > 1;
        return Double.isNaN(ofPositions) || outside ? ofData : ofPositions;
    }

    private static double median(DoubleStream epochs) {
        double[] known = epochs.filter(Double::isFinite).sorted().toArray();
        return known.length == 0 ? Double.NaN : known[known.length / 2];
    }

    /** For messages, in which a name says more than a code. */
    private String shown(Coordinates station) {
        return siteOf(station.key())
                .filter(SiteId::vlbi)
                .map(SiteId::description)
                .flatMap(DescribedName::in)
                .orElse(station.key().code());
    }
}
