package org.blr.study.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.blr.base.UnusableInputException;
import org.blr.base.support.AtomicFile;
import org.blr.base.support.Failures;
import org.blr.io.text.Limits;
import org.blr.io.unpack.StudySignature;
import org.blr.model.KnownNames;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.study.merge.Merging;

/** A saved study: a zip of its format version, its folder, its model as XMI, and its numbers in binary. */
public final class StudyFile {
    private static final int FORMAT_VERSION = 4;
    private static final String VERSION_ENTRY = StudySignature.FIRST_ENTRY;
    private static final String MODEL_ENTRY = "study.xmi";
    private static final String FOLDER_ENTRY = "saved-in";
    private static final int MOST_FOLDER_BYTES = 1 << 16;
    private static final String RUNS_ENTRY = "runs.bin";
    private static final String DISPLACEMENTS_ENTRY = "displacements.bin";

    private StudyFile() {}

    public static boolean isStudy(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            String head = new String(in.readNBytes(64), StandardCharsets.ISO_8859_1);
            // A study that was unpacked and zipped again may have its entries in another order.
            return StudySignature.matches(head) || head.startsWith("PK\3\4") && hasVersionEntry(path);
        } catch (IOException e) {
            // Whoever reads the file next reports why it cannot be read.
            return false;
        }
    }

    private static boolean hasVersionEntry(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            return zip.getEntry(VERSION_ENTRY) != null;
        }
    }

    /** Whether saving there would destroy something other than an earlier study. */
    public static boolean isInTheWay(Path path) {
        return Files.isRegularFile(path) && path.toFile().length() > 0 && !isStudy(path);
    }

    /** A save replaces the file by another, which the file's own permissions would not prevent. */
    public static void requireReplaceable(Path path) {
        if (isInTheWay(path)) {
            throw new UnusableInputException(
                    path + ": the study was not saved: it would replace a file that is not a study");
        }
        if (AtomicFile.isReadOnly(path)) {
            throw new UnusableInputException(path + ": the study was not saved: the file is read-only");
        }
    }

    public static void save(Study study, Path path) {
        save(StudySnapshot.of(study), path, SeenFiles.of(study));
    }

    /** Refuses, with a {@link ChangedFileException} as the cause, if the file no longer holds what was seen in it. */
    public static void save(StudySnapshot snapshot, Path path, SeenFiles seen) {
        requireReplaceable(path);
        Study study = snapshot.toStudy();
        study.getExclusions().forEach(new KnownNames(snapshot.solutions())::pinned);
        try {
            replace(SeenFiles.resolved(path), study, seen);
        } catch (IOException e) {
            throw new UnusableInputException(path + ": the study was not saved: " + Failures.describe(e), e);
        }
    }

    /** A file lock is the whole process's, so its threads take turns here. */
    private static synchronized void replace(Path path, Study study, SeenFiles seen) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is a folder or device, not a file");
        }
        Closeable lock = SaveLock.on(path);
        try (lock) {
            Optional<String> before = seen.stamp(path);
            if (before.isPresent() && isStudy(path) && !before.get().equals(stampOf(path))) {
                throw new ChangedFileException();
            }
            AtomicFile.write(path, out -> write(study, path.getParent(), out));
            seen.put(path, stampOf(path));
        }
    }

    private static String stampOf(Path path) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            return stampOf(zip);
        } catch (IOException e) {
            return "unreadable";
        }
    }

    private static String stampOf(ZipFile zip) {
        return zip.stream().map(entry -> entry.getSize() + ":" + entry.getCrc()).collect(Collectors.joining(","));
    }

    private static void write(Study study, Path folder, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        DataOutputStream data = new DataOutputStream(new BufferedOutputStream(zip, 1 << 16));
        begin(zip, VERSION_ENTRY);
        zip.write((FORMAT_VERSION + "\n").getBytes(StandardCharsets.US_ASCII));
        begin(zip, FOLDER_ENTRY);
        zip.write(folder.toString().getBytes(StandardCharsets.UTF_8));
        begin(zip, MODEL_ENTRY);
        StudyXml.write(study, data);
        data.flush();
        begin(zip, RUNS_ENTRY);
        for (SourceFile file : Studies.files(study)) {
            RunsBinary.write(file, data);
        }
        data.flush();
        begin(zip, DISPLACEMENTS_ENTRY);
        DisplacementsBinary.write(study, data);
        data.flush();
        zip.finish();
    }

    /** With a fixed time, the same study is the same bytes. */
    private static void begin(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
    }

    public static Study load(Path path) {
        return Merging.merge(read(path));
    }

    /** The study with its solutions not merged yet. */
    public static Study read(Path path) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            long allowedBytes = Limits.FREE_UNPACKED_BYTES / 4 + Limits.EXPANSION * Files.size(path);
            String version =
                    read(zip, VERSION_ENTRY, 9, in -> new String(in.readAllBytes(), StandardCharsets.US_ASCII).strip());
            if (!version.matches("[1-9]\\d*")) {
                throw new IOException("its format version is not a number");
            }
            if (Integer.parseInt(version) > FORMAT_VERSION) {
                throw new UnusableInputException(
                        path + ": the study was saved by a later BLR Workbench, in format version " + version
                                + "; this one reads up to version " + FORMAT_VERSION);
            }
            Study study = read(zip, MODEL_ENTRY, allowedBytes, StudyXml::read);
            SeenFiles.of(study).put(path, stampOf(zip));
            FileLocations.follow(study, path, savedIn(zip));
            if (!study.getSubtractedSeries().isEmpty()) {
                read(
                        zip,
                        DISPLACEMENTS_ENTRY,
                        allowedBytes,
                        in -> DisplacementsBinary.read(study, new DataInputStream(in)));
            }
            return version.equals("1")
                    ? read(
                            zip,
                            Version1.SERIES_ENTRY,
                            allowedBytes,
                            in -> Version1.migrate(study, new DataInputStream(in)))
                    : read(
                            zip,
                            RUNS_ENTRY,
                            allowedBytes,
                            in -> withRuns(study, Integer.parseInt(version), new DataInputStream(in)));
        } catch (IOException e) {
            throw new UnusableInputException(
                    path + ": the study is damaged or cannot be read: " + Failures.describe(e), e);
        }
    }

    private static Optional<String> savedIn(ZipFile zip) throws IOException {
        return zip.getEntry(FOLDER_ENTRY) == null
                ? Optional.empty()
                : Optional.of(read(
                        zip,
                        FOLDER_ENTRY,
                        MOST_FOLDER_BYTES,
                        in -> new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    }

    private static Study withRuns(Study study, int version, DataInputStream in) throws IOException {
        for (SourceFile file : Studies.files(study)) {
            RunsBinary.read(file, version, in);
        }
        return study;
    }

    private interface EntryReader<T> {
        T read(InputStream in) throws IOException;
    }

    /** ZipFile checks neither an entry's size nor its checksum. */
    private static <T> T read(ZipFile zip, String name, long allowedBytes, EntryReader<T> reader) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it has no " + name);
        }
        if (entry.getSize() > allowedBytes) {
            throw new IOException(name + " unpacks to more than the limit of " + allowedBytes + " bytes");
        }
        CRC32 checksum = new CRC32();
        try (InputStream stored = zip.getInputStream(entry)) {
            InputStream bounded = BoundedInputStream.builder()
                    .setInputStream(stored)
                    .setMaxCount(entry.getSize())
                    .setPropagateClose(false)
                    .get();
            InputStream in = new BufferedInputStream(new CheckedInputStream(bounded, checksum), 1 << 16);
            T result = reader.read(CloseShieldInputStream.wrap(in));
            if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new IOException(name + " does not match its checksum");
            }
            return result;
        }
    }
}
