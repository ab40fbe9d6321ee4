package org.blr.ui.state;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.base.support.UserFolder;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Study;
import org.blr.study.store.SeenFiles;
import org.blr.study.store.StudyFile;
import org.eclipse.swt.widgets.Widget;

/** Keeps a copy of a study with unsaved edits, which outlives a crash. A lock tells whether its writer still runs. */
public final class Recovery {
    private static final int QUIET_MILLIS = 500;
    private static final String STUDY = ".blr";
    private static final String SAVED = ".saved";

    /** A copy that no running workbench owns. */
    public record Orphan(Path copy) {
        /** The user's own file, if the study had one. */
        public Optional<Path> origin() {
            try {
                return Optional.of(text(".origin"))
                        .filter(text -> !text.isEmpty())
                        .map(Path::of);
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        }

        /** What that file held when the lost run read it, so that a later change of it is noticed. */
        public String stampOfOrigin() {
            return text(".stamp");
        }

        /** The study before the lost edits. Without it, all of the copy counts as edited. */
        public Study lastSaved() {
            Path saved = sibling(copy, SAVED);
            return Files.exists(saved) ? StudyFile.read(saved) : Studies.empty();
        }

        private String text(String ending) {
            try {
                return Files.readString(sibling(copy, ending));
            } catch (IOException e) {
                return "";
            }
        }

        public void discard() {
            Stream.of(STUDY, SAVED, ".origin", ".stamp", ".lock")
                    .forEach(ending -> sibling(copy, ending).toFile().delete());
        }
    }

    private final Path folder = UserFolder.resolve("recovery");
    private final Path copy = folder.resolve(UUID.randomUUID() + STUDY);
    private final CurrentStudy current;
    private final BackgroundJobs jobs;
    private final StatusMessage status;
    private final Runnable keep = this::keep;
    private FileChannel lock;
    private boolean closed;
    private Supplier<Study> keptAsSaved;

    public Recovery(CurrentStudy current, BackgroundJobs jobs, StatusMessage status, Widget owner) {
        this.current = current;
        this.jobs = jobs;
        this.status = status;
        Reactions.whileAlive(owner, () -> {
            current.open();
            owner.getDisplay().timerExec(QUIET_MILLIS, keep);
        });
    }

    private static Path sibling(Path copy, String ending) {
        return copy.resolveSibling(copy.getFileName().toString().replace(STUDY, ending));
    }

    private void keep() {
        OpenStudy open = current.open();
        if (closed) {
            return;
        }
        if (!open.isDirty()) {
            jobs.write("Tidying", copy.toFile()::delete, () -> {});
            return;
        }
        StudySnapshot snapshot = StudySnapshot.of(open.study());
        String origin =
                open.file().map(file -> file.toAbsolutePath().toString()).orElse("");
        String stamp = open.file().flatMap(SeenFiles.of(open.study())::stamp).orElse("");
        Supplier<Study> lastSaved = open.lastSaved();
        AtomicReference<String> fault = new AtomicReference<>();
        jobs.write(
                "Keeping a copy of the edits",
                () -> fault.set(write(snapshot, lastSaved, origin, stamp)),
                () -> Optional.ofNullable(fault.get()).ifPresent(status::set));
    }

    /** Returns what went wrong, or null. A dialog at every edit would be worse than the fault. */
    private String write(StudySnapshot snapshot, Supplier<Study> lastSaved, String origin, String stamp) {
        try {
            if (lock == null) {
                Files.createDirectories(folder);
                lock = FileChannel.open(sibling(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
            Files.writeString(sibling(copy, ".origin"), origin);
            Files.writeString(sibling(copy, ".stamp"), stamp);
            if (!origin.isEmpty() && lastSaved != keptAsSaved) {
                StudyFile.save(lastSaved.get(), sibling(copy, SAVED));
                keptAsSaved = lastSaved;
            }
            StudyFile.save(snapshot, copy, new SeenFiles());
            return null;
        } catch (IOException | UnusableInputException e) {
            return "Edits would not survive a crash: " + Failures.describe(e);
        }
    }

    /** The newest first. */
    public List<Orphan> orphans() {
        File[] copies = Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.endsWith(STUDY)), new File[0]);
        return Arrays.stream(copies)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(other -> !other.equals(copy) && isAbandoned(other))
                .map(Orphan::new)
                .toList();
    }

    private static boolean isAbandoned(Path copy) {
        try (FileChannel channel =
                FileChannel.open(sibling(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    /** The orphan goes only once this run's own copy holds its edits. */
    public void adopt(Orphan orphan) {
        keep();
        jobs.write(
                "Tidying",
                () -> {
                    if (Files.exists(copy)) {
                        orphan.discard();
                    }
                },
                () -> {});
    }

    /** For an orderly end, at which the user has saved or declined to. */
    public void close() {
        closed = true;
        jobs.awaitWrites();
        new Orphan(copy).discard();
    }
}
