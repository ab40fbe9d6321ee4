package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.model.DisplacementOverlay;
import org.blr.model.rows.Displacements;
import org.blr.model.study.SourceFile;
import org.blr.model.study.StudyFactory;
import org.blr.model.study.SubtractedSeries;

/** The displacements that the files of one model give its sites. */
final class ModelSites {
    /** One file in flat arrays, because thousands are held at once. Each site's rows end where the next one's start. */
    private record Block(ModelSite[] sites, int[] ends, double[] epochsMjd, double[] localMm) {
        Displacements of(int site) {
            int start = site == 0 ? 0 : ends[site - 1];
            return new Displacements(
                    Arrays.copyOfRange(epochsMjd, start, ends[site]),
                    Arrays.copyOfRange(localMm, 3 * start, 3 * ends[site]));
        }
    }

    private Map<ModelSite, SortedMap<Double, double[]>> open = new LinkedHashMap<>();
    private final List<Block> blocks = new ArrayList<>();

    /** Throws {@code IllegalArgumentException} if the site has other values at that epoch. */
    void add(ModelSite site, double mjd, double eastMm, double northMm, double upMm) {
        double[] values = {eastMm, northMm, upMm};
        if (!Double.isFinite(eastMm + northMm + upMm)) {
            throw new IllegalArgumentException("a displacement is missing");
        }
        double[] earlier = open.computeIfAbsent(site, key -> new TreeMap<>()).putIfAbsent(mjd, values);
        if (earlier != null && !Arrays.equals(earlier, values)) {
            throw new IllegalArgumentException(site.name() + " already has another displacement at " + Epochs.iso(mjd));
        }
    }

    /** Ends a file. Its rows count only from now on. */
    void close() {
        int rows = open.values().stream().mapToInt(Map::size).sum();
        Block block = new Block(
                open.keySet().toArray(ModelSite[]::new), new int[open.size()], new double[rows], new double[3 * rows]);
        int row = 0;
        for (int site = 0; site < block.sites.length; site++) {
            for (Map.Entry<Double, double[]> epoch : open.get(block.sites[site]).entrySet()) {
                block.epochsMjd[row] = epoch.getKey();
                System.arraycopy(epoch.getValue(), 0, block.localMm, 3 * row++, 3);
            }
            block.ends[site] = row;
        }
        if (rows > 0) {
            blocks.add(block);
        }
        open = new LinkedHashMap<>();
    }

    void append(ModelSites later) {
        blocks.addAll(later.blocks);
    }

    boolean isEmpty() {
        return blocks.isEmpty();
    }

    Span span() {
        var epochs = blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(block.epochsMjd))
                .summaryStatistics();
        return new Span(epochs.getMin(), epochs.getMax());
    }

    Map<ModelSite, Displacements> bySite() {
        Map<ModelSite, DisplacementOverlay> joined = new LinkedHashMap<>();
        for (Block block : blocks) {
            for (int site = 0; site < block.sites.length; site++) {
                joined.computeIfAbsent(block.sites[site], key -> new DisplacementOverlay())
                        .add(block.of(site));
            }
        }
        Map<ModelSite, Displacements> bySite = new LinkedHashMap<>();
        List.copyOf(joined.keySet())
                .forEach(site -> bySite.put(site, joined.remove(site).result()));
        return bySite;
    }

    /** @param naming gives the station of a code */
    List<SubtractedSeries> toSeries(UnaryOperator<String> naming, SourceFile source) {
        List<SubtractedSeries> all = new ArrayList<>();
        bySite().forEach((site, values) -> {
            SubtractedSeries series = StudyFactory.eINSTANCE.createSubtractedSeries();
            if (site.centre() == null) {
                series.setStation(naming.apply(Names.station(site.name())));
            } else {
                series.setXM(site.centre().xM());
                series.setYM(site.centre().yM());
                series.setZM(site.centre().zM());
                series.setRadiusM(site.radiusM());
            }
            series.setDisplacements(values);
            series.setCatalogue(source);
            all.add(series);
        });
        return all;
    }
}
