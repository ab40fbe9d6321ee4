package org.blr.study.identity;

import java.util.List;
import java.util.Optional;
import org.blr.base.Position;

/**
 * One antenna, under all that it is called.
 *
 * @param cataloguedPlace from one of the study's catalogues
 * @param usualPlace from the product's own table
 */
public record StationIdentity(
        String name,
        Optional<String> cdp,
        Optional<String> domes,
        List<String> aliases,
        Optional<Position> cataloguedPlace,
        Optional<Position> usualPlace) {}
