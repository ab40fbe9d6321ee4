package org.blr.plugins.finding;

/** A model, estimator, importer or section, with the bundle that offers it. */
public record Extension<T>(String id, String description, Provider provider, T service) {
    public String bundle() {
        return provider.name();
    }

    public boolean builtIn() {
        return provider.builtIn();
    }
}
