package org.blr.io.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.blr.base.support.Names;
import org.blr.io.text.Limits;
import org.blr.io.text.LookaheadStream;
import org.blr.io.unpack.Decompression.PlainReader;

/** Follows a member's name down through the layers of packing. */
final class MemberSearch implements Members {
    private final String wanted;
    private final PlainReader reader;
    private Optional<IOException> failure = Optional.of(new IOException("the archive has no such member"));

    private MemberSearch(String wanted, PlainReader reader) {
        this.wanted = wanted;
        this.reader = reader;
    }

    /** @param rest the part of the name below this file, empty or with its leading separator */
    static void follow(InputStream stored, Optional<Path> path, String rest, PlainReader reader) throws IOException {
        LookaheadStream in = new LookaheadStream(stored, Packing.SIGNATURE_BYTES);
        Optional<Packing> packing = Packing.of(in.head());
        Optional<Path> onDisk = path;
        for (int layers = 0;
                layers < Limits.PACKING_LAYERS
                        && packing.filter(found -> !found.isArchive()).isPresent();
                layers++) {
            in = new LookaheadStream(Decompression.plain(in), Packing.SIGNATURE_BYTES);
            packing = Packing.of(in.head());
            onDisk = Optional.empty();
        }
        if (rest.isEmpty()) {
            reader.read(in);
            return;
        }
        MemberSearch search = new MemberSearch(rest, reader);
        if (packing.equals(Optional.of(Packing.TAR))) {
            TarArchive.read(Packing.buffered(in), search);
        } else if (onDisk.isPresent()) {
            ZipArchive.read(onDisk.get(), search);
        } else {
            ZipArchive.read(in, search);
        }
        if (search.failure.isPresent()) {
            throw search.failure.get();
        }
    }

    @Override
    public void read(String name, long size, UnpackedStream.Opener content) {
        String step = SEPARATOR + Names.printable(name);
        if (failure.isPresent() && (wanted.equals(step) || wanted.startsWith(step + SEPARATOR))) {
            try (InputStream member = content.open()) {
                follow(member, Optional.empty(), wanted.substring(step.length()), reader);
                failure = Optional.empty();
            } catch (IOException e) {
                failure = Optional.of(e);
            }
        }
    }

    @Override
    public void restIsLost(String cause) {
        failure = failure.map(earlier -> new IOException("the archive cannot be read that far: " + cause, earlier));
    }
}
