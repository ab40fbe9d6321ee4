package org.blr.study.catalog;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.blr.base.Position;

/** Picks from a model's thousands of sites those that an antenna could need: the nearest to each. */
final class NeededSites {
    /** A short list costs little, and so is kept whole for stations that are not known yet. */
    private static final int MOST_KEPT_UNASKED = 100;

    private final Supplier<List<Position>> source;
    private List<Position> antennas;
    private List<ModelSite> lastSites = List.of();
    private Map<ModelSite, ModelSite> lastNeeded = Map.of();

    /** @param source of the antennas' places, which is asked only if a long list is met */
    NeededSites(Supplier<List<Position>> source) {
        this.source = source;
    }

    /** Maps each needed site to an equal one, which all the files that list the same sites share in memory. */
    synchronized Map<ModelSite, ModelSite> among(List<ModelSite> sites) {
        if (!sites.equals(lastSites)) {
            lastNeeded = (sites.size() <= MOST_KEPT_UNASKED ? Set.copyOf(sites) : nearest(sites))
                    .stream().collect(Collectors.toMap(site -> site, site -> site));
            lastSites = List.copyOf(sites);
        }
        return lastNeeded;
    }

    private Set<ModelSite> nearest(List<ModelSite> sites) {
        if (antennas == null) {
            antennas = source.get();
        }
        Set<ModelSite> needed = new HashSet<>();
        for (Position antenna : antennas) {
            sites.stream()
                    .filter(site -> site.reaches(antenna))
                    .min(Comparator.comparingDouble(
                            site -> site.centre().minus(antenna).normM()))
                    .ifPresent(needed::add);
        }
        return needed;
    }
}
