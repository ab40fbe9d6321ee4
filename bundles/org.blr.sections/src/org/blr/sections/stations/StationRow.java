package org.blr.sections.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blr.fit.result.Estimate;
import org.blr.results.StationErrors;
import org.blr.results.StationFindings;
import org.blr.results.StationRank;
import org.blr.results.StationScore;
import org.blr.results.StationShare;
import org.blr.results.Undetermined;

/** All that the lengths say about one station. */
record StationRow(
        StationRank rank, Optional<StationShare> share, Optional<StationErrors> errors, Optional<StationScore> score) {
    double fitted(Function<StationErrors, Estimate> which) {
        return errors.map(which).map(Estimate::value).orElse(Double.NaN);
    }

    boolean isUndetermined(Function<StationErrors, Estimate> which) {
        return errors.map(which).filter(Undetermined::is).isPresent();
    }

    String remark() {
        if (share.filter(own -> !own.determined()).isPresent()) {
            return "cannot tell it from the other ends";
        }

        if (errors.filter(own -> !own.separable()).isPresent()) {
            return "cannot tell σh from σv";
        }
        List<String> unknown = new ArrayList<>();
        if (isUndetermined(StationErrors::horizontal)) {
            unknown.add("σh");
        }
        if (isUndetermined(StationErrors::vertical)) {
            unknown.add("σv");
        }
        return unknown.isEmpty() ? null : String.join(" and ", unknown) + " not determined";
    }

    /** The worst first. */
    static List<StationRow> of(StationFindings findings) {
        Map<String, StationShare> shares = byName(findings.shares(), StationShare::station);
        Map<String, StationErrors> errors = byName(findings.errors(), StationErrors::station);
        Map<String, StationScore> scores = byName(findings.scores(), StationScore::station);
        return findings.ranks().stream()
                .map(rank -> new StationRow(
                        rank,
                        Optional.ofNullable(shares.get(rank.station())),
                        Optional.ofNullable(errors.get(rank.station())),
                        Optional.ofNullable(scores.get(rank.station()))))
                .toList();
    }

    private static <T> Map<String, T> byName(List<T> all, Function<T, String> name) {
        return all.stream().collect(Collectors.toMap(name, Function.identity()));
    }
}
