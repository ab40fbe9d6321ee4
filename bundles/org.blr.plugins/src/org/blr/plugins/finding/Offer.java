package org.blr.plugins.finding;

import java.util.Comparator;
import java.util.concurrent.Callable;

/**
 * A service that a bundle declares, before it is created.
 *
 * @param name its component's, for messages
 * @param location its bundle's
 * @param creator throws if the service cannot be created
 */
public record Offer(String name, Provider provider, String location, int ranking, Callable<Object> creator) {
    /** The built-in ones come first, by their ranking, and so keep their ids. */
    static final Comparator<Offer> ORDER = Comparator.comparing(
                    (Offer offer) -> !offer.provider().builtIn())
            .thenComparing(Comparator.comparingInt(Offer::ranking).reversed())
            .thenComparing(Offer::name);
}
