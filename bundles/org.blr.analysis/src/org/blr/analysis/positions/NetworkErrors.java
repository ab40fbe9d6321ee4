package org.blr.analysis.positions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The root mean square of the stations' errors, in which each station counts by its sessions.
 *
 * @param components east, north and up
 * @param horizontal of one horizontal direction, as the memo's σh is
 */
public record NetworkErrors(List<Sigma> components, Sigma horizontal) {
    /** Empty if no station's errors are determined. */
    static Optional<NetworkErrors> of(List<PositionErrors> stations) {
        List<PositionErrors> known = stations.stream()
                .filter(station -> station.total().isDetermined())
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        double sessions = known.stream().mapToInt(PositionErrors::sessions).sum();
        List<Sigma> components = Stream.of(LocalAxis.values())
                .map(component -> Sigma.combined(
                        known.stream().map(station -> station.sigma(component)).toList(),
                        k -> known.get(k).sessions() / sessions))
                .toList();
        return Optional.of(new NetworkErrors(components, Sigma.combined(components.subList(0, 2), part -> 0.5)));
    }

    public Sigma sigma(LocalAxis component) {
        return components.get(component.ordinal());
    }
}
