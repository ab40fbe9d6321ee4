package org.blr.tests.catalogues;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.study.catalog.CatalogueKind;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.catalog.Catalogues;

/** Loads files and folders for what their content shows, and anything else for its stations. */
final class AnyCatalogue {
    private AnyCatalogue() {}

    static Catalogues load(Path... files) {
        return CatalogueLoader.load(Stream.of(files).collect(Collectors.groupingBy(AnyCatalogue::kindOf)));
    }

    private static CatalogueKind kindOf(Path path) {
        File[] inside = path.toFile().listFiles();
        Stream<Path> files = inside == null
                ? Stream.of(path)
                : Stream.of(inside).map(File::toPath).sorted();
        return files.flatMap(file -> CatalogueLoader.kindOf(file).stream())
                .findFirst()
                .orElse(CatalogueKind.STATIONS);
    }
}
