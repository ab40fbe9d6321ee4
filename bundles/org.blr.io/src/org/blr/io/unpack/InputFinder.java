package org.blr.io.unpack;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;

/** Finds the files under the paths that a user names. */
public final class InputFinder extends SimpleFileVisitor<Path> {
    /** @param named whether the user named this very file */
    public record Found(Path path, boolean named) {}

    /** What messages call the input that is given as a dash. */
    public static final String STANDARD_INPUT = "standard input";

    private final List<Found> found = new ArrayList<>();
    private final List<Problem> problems;
    private final Progress progress;
    private final Set<Object> foldersSeen = new HashSet<>();

    public InputFinder(List<Problem> problems, Progress progress) {
        this.problems = problems;
        this.progress = progress;
    }

    /** A file of that name is given as ./- instead. */
    public static boolean isStandardInput(Path input) {
        return input.toString().equals("-");
    }

    public List<Found> find(List<Path> inputs) {
        for (Path input : inputs) {
            try {
                if (!isStandardInput(input)
                        && Files.readAttributes(input, BasicFileAttributes.class)
                                .isDirectory()) {
                    foldersSeen.clear();
                    Files.walkFileTree(input, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
                } else {
                    found.add(new Found(input, true));
                }
            } catch (IOException e) {
                // A mistyped path would otherwise give a plausible answer from half the data.
                throw new UnusableInputException(input + ": " + Failures.describe(e), e);
            }
        }
        return found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        progress.update("Finding files", found.size(), 0);
        // Links can reach one folder by more routes than there is time to walk.
        boolean again = attributes.fileKey() != null && !foldersSeen.add(attributes.fileKey());
        // A report's tables would be read as data.
        boolean report = foldersSeen.size() > 1 && Files.exists(folder.resolve(".blr-report"));
        return again || report ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile()) {
            found.add(new Found(file, false));
        } else {
            String cause = attributes.isSymbolicLink()
                    ? "the symbolic link leads nowhere, or in a loop"
                    : "it is a pipe or device";
            unreadable(file, cause);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        unreadable(file, Failures.describe(failure));
        return FileVisitResult.CONTINUE;
    }

    private void unreadable(Path file, String cause) {
        problems.add(Problem.warning(file.toString(), 0, "the file cannot be read: " + cause)
                .withCode(ProblemCode.UNREADABLE));
    }
}
