package org.blr.study.identity;

import java.util.Optional;
import org.blr.base.Position;

/**
 * An antenna in the product's own table.
 *
 * @param place good to a few metres: enough to tell antennas apart and to plan a network, but no a priori position
 * @param code its two letters in master files
 */
public record KnownStation(
        String name, Optional<String> cdp, Optional<String> domes, Optional<Position> place, Optional<String> code) {}
