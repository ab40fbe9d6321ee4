package org.blr.study.catalog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.model.rows.Displacements;
import org.blr.model.study.SourceFile;
import org.blr.model.study.StudyFactory;
import org.blr.model.study.SubtractedSeries;

/** The displacements that one file of a model gives its sites. A site goes by its name, unless the file places it. */
final class ModelSites {
    private record Reach(Position centre, double radiusM) {}

    private final Map<String, SortedMap<Double, double[]>> localMm = new LinkedHashMap<>();
    private final Map<String, Reach> reaches = new HashMap<>();

    /** Throws {@code IllegalArgumentException} if the site has other values at that epoch. */
    void add(String site, double mjd, double eastMm, double northMm, double upMm) {
        double[] values = {eastMm, northMm, upMm};
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a displacement is missing");
        }
        double[] earlier = localMm.computeIfAbsent(site, key -> new TreeMap<>()).putIfAbsent(mjd, values);
        if (earlier != null && !Arrays.equals(earlier, values)) {
            throw new IllegalArgumentException(site + " already has another displacement at " + Epochs.iso(mjd));
        }
    }

    void place(String site, Position centre, double radiusM) {
        reaches.put(site, new Reach(centre, radiusM));
    }

    boolean isEmpty() {
        return localMm.isEmpty();
    }

    /** @param naming gives the station of a code */
    List<SubtractedSeries> toSeries(UnaryOperator<String> naming, SourceFile source) {
        return localMm.keySet().stream()
                .map(site -> {
                    SubtractedSeries series = StudyFactory.eINSTANCE.createSubtractedSeries();
                    Reach reach = reaches.get(site);
                    if (reach == null) {
                        series.setStation(naming.apply(Names.station(site)));
                    } else {
                        series.setXM(reach.centre.xM());
                        series.setYM(reach.centre.yM());
                        series.setZM(reach.centre.zM());
                        series.setRadiusM(reach.radiusM);
                    }
                    series.setDisplacements(displacements(localMm.get(site)));
                    series.setCatalogue(source);
                    return series;
                })
                .toList();
    }

    private static Displacements displacements(SortedMap<Double, double[]> byEpoch) {
        return new Displacements(
                byEpoch.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                byEpoch.values().stream().flatMapToDouble(Arrays::stream).toArray());
    }
}
