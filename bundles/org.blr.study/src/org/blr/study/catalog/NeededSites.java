package org.blr.study.catalog;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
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

    /** The files of several models may come in turn. */
    private static final int MOST_REMEMBERED = 8;

    /** @param byName the sites of each name in the file's order, or none if no antenna needs any of them */
    record Choice(List<ModelSite> all, Set<ModelSite> needed, Map<String, List<ModelSite>> byName) {
        static final Choice NONE = new Choice(List.of(), Set.of(), Map.of());
    }

    private final Supplier<List<Position>> source;
    private List<Position> antennas;
    private final Deque<Choice> recent = new ArrayDeque<>();

    /** @param source of the antennas' places, which is asked only if a long list is met */
    NeededSites(Supplier<List<Position>> source) {
        this.source = source;
    }

    /** The files of one model list the same sites, and so share one answer. */
    synchronized Choice among(List<ModelSite> sites) {
        return recent.stream()
                .filter(choice -> choice.all.equals(sites))
                .findFirst()
                .orElseGet(() -> {
                    Set<ModelSite> needed = sites.size() <= MOST_KEPT_UNASKED ? Set.copyOf(sites) : nearest(sites);
                    Map<String, List<ModelSite>> byName =
                            sites.stream().collect(Collectors.groupingBy(ModelSite::name));
                    byName.replaceAll((name, own) -> own.stream().anyMatch(needed::contains) ? own : List.of());
                    if (recent.size() == MOST_REMEMBERED) {
                        recent.removeLast();
                    }
                    recent.addFirst(new Choice(sites, needed, byName));
                    return recent.getFirst();
                });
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
