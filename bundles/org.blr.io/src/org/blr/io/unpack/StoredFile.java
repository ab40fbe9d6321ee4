package org.blr.io.unpack;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.blr.base.ProblemCode;
import org.blr.base.support.Checksums;
import org.blr.base.support.Failures;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.io.text.Limits;
import org.blr.io.text.LookaheadStream;
import org.blr.io.text.TextFile;

/** A file on disk or in an archive, on its way through its layers of packing to its importer. */
final class StoredFile {
    /** Members up to this size are copied out of their archive, so that another core can parse them. */
    private static final int HANDED_OVER_BYTES = 16 << 20;

    /** Not the files of metadata that macOS names after every other. */
    private static final Pattern PACKED_NAME =
            Pattern.compile("(?i)(^|[/\\\\])(?!\\._)[^/\\\\]+\\.(gz|tgz|z|bz2|xz|zip|tar)$");

    private static final Pattern OTHER_PACKING = Pattern.compile("\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF|Rar!\\x1A");

    private final String name;
    private final boolean named;
    private final ImportOptions options;
    private final Workers workers;
    private final Allowance allowance;
    private final FileContent content;
    private final List<StoredFile> members = new ArrayList<>();
    private final int outerLayers;

    /** @param named whether the user named this very file */
    StoredFile(
            String name, boolean named, ImportOptions options, Workers workers, Allowance allowance, int outerLayers) {
        this.name = name;
        this.named = named;
        this.options = options;
        this.workers = workers;
        this.allowance = allowance;
        this.outerLayers = outerLayers;
        content = new FileContent(name, options);
    }

    /** Its own and that of its members, once the workers are done. */
    Stream<FileContent> contents() {
        return Stream.concat(Stream.of(content), members.stream().flatMap(StoredFile::contents));
    }

    void readFrom(Path path) {
        boolean piped = InputFinder.isStandardInput(path);
        try (InputStream in = piped ? CloseShieldInputStream.wrap(System.in) : Files.newInputStream(path)) {
            read(allowance.stored(in), piped ? Optional.empty() : Optional.of(path));
        } catch (IOException e) {
            content.warn(ProblemCode.UNREADABLE, 0, "the file cannot be read: " + Failures.describe(e));
        }
    }

    /** @param path where the same bytes lie on disk */
    private void read(InputStream stored, Optional<Path> path) {
        Optional<MessageDigest> digest = options.checksums() ? Optional.of(Checksums.sha256()) : Optional.empty();
        InputStream in = digest.isPresent() ? new DigestInputStream(stored, digest.get()) : stored;
        try {
            unpack(in, path, outerLayers);

        } catch (DamageException e) {
            discard(e);
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            content.warn(ProblemCode.UNREADABLE, 0, "the file cannot be read to its end: " + Failures.describe(e));
        }
        // A whole archive is known by its members.
        if (members.isEmpty() || !content.problems().isEmpty()) {
            digest.ifPresent(begun -> finishChecksum(in, begun));
        }
    }

    private void finishChecksum(InputStream rest, MessageDigest digest) {
        try {
            rest.transferTo(OutputStream.nullOutputStream());
            content.setSha256(HexFormat.of().formatHex(digest.digest()));
        } catch (DamageException e) {
            discard(e);
        } catch (IOException e) {
            if (content.problems().stream().noneMatch(problem -> problem.code() == ProblemCode.UNREADABLE)) {
                content.warn(ProblemCode.UNREADABLE, 0, "the file cannot be read to its end: " + Failures.describe(e));
            }
        }
    }

    private void discard(IOException damage) {
        content.discard();
        members.clear();
        content.warn(
                ProblemCode.UNREADABLE,
                0,
                "the file cannot be unpacked, and none of it is used: " + Failures.describe(damage));
    }

    private void warnOfLostRest(String cause) {
        content.warn(ProblemCode.UNREADABLE, 0, "the rest of the archive is lost: " + cause);
    }

    private void unpack(InputStream packed, Optional<Path> path, int layers) throws IOException {
        LookaheadStream in = new LookaheadStream(packed, Packing.SIGNATURE_BYTES);
        Packing packing = Packing.of(in.head()).orElse(null);
        if (packing == null) {
            parse(new TextFile(name, in), layers > outerLayers);
        } else if (layers >= Limits.PACKING_LAYERS) {
            throw new IOException("it is packed in more than the limit of " + Limits.PACKING_LAYERS + " layers");
        } else if (!packing.isArchive()) {
            UnpackedStream plain = new UnpackedStream(() ->
                    allowance.unpacked(packing.decompress(in, cause -> warnOfLostRest(Failures.describe(cause)))));
            try {
                unpack(plain, Optional.empty(), layers + 1);
            } finally {
                plain.verify();
            }
        } else if (isOfficeDocument(in.head())) {
            content.unrelated(named, ProblemCode.UNKNOWN_FORMAT, "it is an office document; save its sheet as CSV");
        } else if (StudySignature.matches(in.head())) {
            content.unrelated(named, ProblemCode.OTHER, "it is a saved study, which must be named as a plain file");
        } else if (packing == Packing.TAR) {
            TarArchive.read(Packing.buffered(in), new MemberReader(layers + 1));
        } else if (path.filter(Files::isRegularFile).isPresent()) {
            allowance.addStored(Files.size(path.get()));
            ZipArchive.read(path.get(), new MemberReader(layers + 1));
        } else {
            ZipArchive.read(in, new MemberReader(layers + 1));
        }
    }

    private boolean isOfficeDocument(String head) {
        return head.contains("[Content_Types].xml")
                || head.contains("opendocument.spreadsheet")
                || name.endsWith(".xlsx");
    }

    private void parse(TextFile file, boolean wasCompressed) throws IOException {
        if (Importers.read(file, options.importers(), content)) {
            return;
        }
        if (OTHER_PACKING.matcher(file.head()).lookingAt()) {
            content.warn(
                    ProblemCode.UNREADABLE,
                    0,
                    "the file is packed with Zstandard, 7-Zip or RAR, which are not read: unpack it first");
        } else if (!wasCompressed && PACKED_NAME.matcher(name).find()) {
            content.warn(
                    ProblemCode.UNREADABLE,
                    0,
                    "the file is named like an archive but does not start like one, so it may be damaged");
        } else {
            content.unrelated(
                    named,
                    file.head().isBlank() ? ProblemCode.NO_DATA : ProblemCode.UNKNOWN_FORMAT,
                    file.head().isBlank()
                            ? "it is empty"
                            : "it is no spool file, SINEX or listing of getpar, VieVS or Where, nor a table with a known header");
        }
    }

    private void readAsMember(long size, UnpackedStream.Opener opener) {
        try {
            UnpackedStream in = new UnpackedStream(() -> allowance.unpacked(opener.open()));
            if (size >= 0 && size <= HANDED_OVER_BYTES && workers.wantMore()) {
                InputStream copy = verifiedCopy(in, (int) size);
                workers.handOver(() -> read(copy, Optional.empty()));
            } else {
                read(in, Optional.empty());
                in.verify();
            }
        } catch (IOException e) {
            discard(e);
        }
    }

    private static InputStream verifiedCopy(UnpackedStream in, int size) throws IOException {
        byte[] bytes = new byte[size + 1];
        int count = in.readNBytes(bytes, 0, bytes.length);
        in.verify();
        if (count > size) {
            throw new IOException("it is longer than the archive says");
        }
        return new ByteArrayInputStream(bytes, 0, count);
    }

    private final class MemberReader implements Members {
        private final int layers;

        MemberReader(int layers) {
            this.layers = layers;
        }

        @Override
        public void read(String memberName, long size, UnpackedStream.Opener opener) {
            StoredFile member =
                    new StoredFile(name + Members.SEPARATOR + memberName, false, options, workers, allowance, layers);
            members.add(member);
            member.readAsMember(size, opener);
        }

        @Override
        public void restIsLost(String cause) {
            warnOfLostRest(cause);
        }
    }
}
