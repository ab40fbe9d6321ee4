package org.blr.plugins.finding;

/**
 * The bundle behind a service.
 *
 * @param name its symbolic name
 */
public record Provider(String name, String version, boolean builtIn) {
    static final String PRODUCT_PREFIX = "org.blr.";
}
