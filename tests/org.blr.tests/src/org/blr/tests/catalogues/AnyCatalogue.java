package org.blr.tests.catalogues;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.study.catalog.CatalogueKind;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.catalog.Catalogues;

/** Loads files for what their content shows, and anything else for its stations. */
final class AnyCatalogue {
    private AnyCatalogue() {}

    static Catalogues load(Path... files) {
        return CatalogueLoader.load(Stream.of(files)
                .collect(Collectors.groupingBy(
                        file -> CatalogueLoader.kindOf(file).orElse(CatalogueKind.STATIONS))));
    }
}
