package org.blr.results.offsets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.results.series.Measured;

/**
 * A solution less a reference, which is a frame or another solution.
 *
 * @param network empty without enough positions
 * @param baselinesMm by name, the weighted mean of the lengths less the reference's, with its coloured error
 * @param baselinesStandingOut those whose offset is beyond chance, the largest first
 */
public record Offsets(
        Optional<NetworkOffsets> network, Map<String, Measured> baselinesMm, List<String> baselinesStandingOut) {

    public List<StationOffset> stations() {
        return network.map(NetworkOffsets::stations).orElse(List.of());
    }

    public Measured scalePpb() {
        return network.map(NetworkOffsets::scalePpb).orElse(Measured.NONE);
    }

    public Measured baselineMm(String name) {
        return name == null ? Measured.NONE : baselinesMm.getOrDefault(name, Measured.NONE);
    }
}
