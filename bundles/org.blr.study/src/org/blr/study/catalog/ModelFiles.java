package org.blr.study.catalog;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Checksums;
import org.blr.study.catalog.NumberedFiles.Part;

/** Makes one catalogue of a model that comes in many files, as the International Mass Loading Service's do. */
final class ModelFiles {
    /** So many files are still listed one by one, each with its checksum. */
    private static final int MOST_KEPT_APART = 8;

    /** Nobody sums more models than this, so more lone epochs are files whose models could not be told. */
    private static final int MOST_LONE_EPOCHS = 6;

    private ModelFiles() {}

    static List<CatalogueFile> joined(List<CatalogueFile> files) {
        List<List<Part<CatalogueFile>>> models = NumberedFiles.models(files.stream()
                .map(file -> new Part<>(
                        file.location(),
                        file.entries().modelSites().span(),
                        file.entries().modelSites()::bySite,
                        file))
                .toList());
        requireToldApart(models);
        List<CatalogueFile> catalogues = new ArrayList<>();
        for (List<Part<CatalogueFile>> model : models) {
            if (model.size() > MOST_KEPT_APART) {
                catalogues.add(asOne(model));
            } else {
                model.forEach(part -> catalogues.add(part.content()));
            }
        }
        return catalogues;
    }

    /** Lone epochs are later joined by their times alone, which would mix two models. */
    private static void requireToldApart(List<List<Part<CatalogueFile>>> models) {
        List<Part<CatalogueFile>> lone = models.stream()
                .filter(model -> model.size() == 1)
                .map(List::getFirst)
                .filter(part -> part.span().startMjd() == part.span().endMjd())
                .toList();
        Map<Span, CatalogueFile> byEpoch = new HashMap<>();
        for (Part<CatalogueFile> part : lone.size() > MOST_LONE_EPOCHS ? lone : List.<Part<CatalogueFile>>of()) {
            CatalogueFile other = byEpoch.putIfAbsent(part.span(), part.content());
            if (other != null
                    && !Collections.disjoint(
                            other.entries().modelSites().bySite().keySet(),
                            part.values().get().keySet())) {
                throw new UnusableInputException(other.path() + " and "
                        + part.content().path()
                        + " are of the same epoch, and the files' names do not tell which belong to one model;"
                        + " give each model a folder of its own, with names that differ only in numbers");
            }
        }
    }

    private static CatalogueFile asOne(List<Part<CatalogueFile>> model) {
        String pattern = NumberedFiles.pattern(model);
        Entries entries = new Entries(pattern);
        MessageDigest digest = Checksums.sha256();
        model.stream()
                .sorted(Comparator.comparing(Part::span, Span.IN_TIME))
                .map(Part::content)
                .forEach(file -> {
                    digest.update((file.sha256() + "\n").getBytes(StandardCharsets.US_ASCII));
                    entries.modelSites().append(file.entries().modelSites());
                    entries.problems().addAll(file.entries().problems());
                });
        CatalogueFile first = model.getFirst().content();
        return new CatalogueFile(
                Path.of(pattern), HexFormat.of().formatHex(digest.digest()), first.form(), first.firstRow(), entries);
    }
}
