package org.blr.study.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Checksums;
import org.blr.base.support.Failures;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.io.cells.Table;
import org.blr.io.text.TextFile;
import org.blr.io.unpack.Decompression;

/**
 * One file as it was read, whatever it is wanted for.
 *
 * @param form empty if it has none that is known
 * @param firstRow empty if it holds nothing but comments
 */
record CatalogueFile(Path path, String sha256, Optional<Form> form, Optional<Row> firstRow, Entries entries) {
    /** For what it is, where no station needs a model. */
    static CatalogueFile read(Path path) {
        return read(path, new NeededSites(List::of));
    }

    /** Throws {@link UnusableInputException} if the file cannot be read to its end, or a checksum of its packing fails. */
    static CatalogueFile read(Path path, NeededSites needed) {
        MessageDigest digest = Checksums.sha256();
        try (InputStream stored = new DigestInputStream(Files.newInputStream(path), digest)) {
            // The second look refuses an archive that is compressed.
            TextFile text = new TextFile(
                    path.toString(), Decompression.plain(Decompression.plain(CloseShieldInputStream.wrap(stored))));
            List<Row> start = Table.firstLines(text).stream()
                    .map(line -> new Row(line.text(), line.number(), line.complete()))
                    .toList();
            Optional<Form> form = Form.of(start);
            Entries entries = new Entries(path.toString(), needed);
            if (form.isPresent()) {
                form.get().read(text.lines(), entries);
                entries.modelSites().close();
                stored.transferTo(OutputStream.nullOutputStream());
            }
            if (text.firstLegacyLine() > 0 && form.filter(Form::isPlainList).isPresent()) {
                entries.note(
                        text.firstLegacyLine(),
                        "a line is not UTF-8, so a name in it may be misread: it is taken as Windows-1252");
            }
            Optional<Row> firstRow =
                    start.stream().filter(row -> !Table.isFiller(row.line())).findFirst();
            return new CatalogueFile(path, HexFormat.of().formatHex(digest.digest()), form, firstRow, entries);
        } catch (IOException e) {
            throw new UnusableInputException(path + ": " + Failures.describe(e), e);
        }
    }

    String location() {
        return Names.printable(path.toAbsolutePath().normalize().toString());
    }

    /** The first of these kinds that it has anything for. */
    Optional<CatalogueKind> firstServed(List<CatalogueKind> kinds) {
        return kinds.stream().filter(entries::has).findFirst();
    }

    /** Why it serves none of these kinds. */
    String refusal(List<CatalogueKind> kinds) {
        if (form.isEmpty()) {
            String cause = firstRow.map(row ->
                            "it is no catalogue of a known form: line " + row.number() + " is '" + row.excerpt() + "'")
                    .orElse("the catalogue is empty");
            return cause + "; " + (kinds.size() == 1 ? "--" + kinds.getFirst().id() + " takes " : "a catalogue is ")
                    + Form.serving(kinds);
        }
        if (form.get().kinds().isEmpty()) {
            return "it is " + form.get().description() + ", which is not read";
        }
        String nothing = "the catalogue has nothing for "
                + Text.some(kinds.stream().map(kind -> "--" + kind.id()).toList(), kinds.size()) + ": it is "
                + form.get().description();
        return Collections.disjoint(form.get().kinds(), kinds)
                ? nothing + ", for --" + form.get().kinds().getFirst().id()
                : nothing;
    }
}
