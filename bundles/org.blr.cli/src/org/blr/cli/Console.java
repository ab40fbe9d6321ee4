package org.blr.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.ClosedChannelException;
import java.util.List;
import java.util.Optional;
import org.blr.analysis.AnalysisService;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.support.Names;
import org.blr.library.commands.CommandReports;
import org.blr.plugins.Installed;
import org.blr.plugins.finding.Extensions;
import org.blr.plugins.installing.PluginStore;
import org.blr.report.text.ProblemDigest;

/** One call's streams and surroundings. Results go to standard output, and all else to standard error. */
final class Console implements Progress {
    private static final long REDRAW_NANOS = 200_000_000;

    private PrintWriter out;
    private final PrintWriter err;
    private final Installed installed;
    private final AnalysisService analysis;
    private final List<String> arguments;
    private final boolean terminal = Boolean.getBoolean("blr.terminal");
    private Optional<StringWriter> heldBack = Optional.empty();
    private Extensions extensions;
    private volatile long drawnAtNanos = System.nanoTime();
    private int drawnWidth;
    private boolean quiet;

    Console(PrintWriter out, PrintWriter err, Installed installed, AnalysisService analysis, List<String> arguments) {
        this.analysis = analysis;
        this.out = out;
        this.err = err;
        this.installed = installed;
        this.arguments = arguments;
    }

    PrintWriter out() {
        draw("");
        return heldBack.isPresent() ? new PrintWriter(Writer.nullWriter()) : out;
    }

    PrintWriter err() {
        draw("");
        return heldBack.map(PrintWriter::new).orElse(err);
    }

    /** From now on results are dropped and messages are kept, in case there turns out to be something to tell. */
    void holdBack() {
        quiet = true;
        heldBack = Optional.of(new StringWriter());
    }

    void release() {
        heldBack.ifPresent(err::print);
        err.flush();
        heldBack = Optional.empty();
    }

    /** For a command that has work left when its reader has gone. */
    void closeOut() {
        out = new PrintWriter(Writer.nullWriter());
    }

    List<String> arguments() {
        return arguments;
    }

    PluginStore plugins() {
        return installed.store();
    }

    Extensions extensions() {
        if (extensions == null) {
            extensions = installed.extensions();
            tell(extensions.problems());
        }
        return extensions;
    }

    CommandReports reports() {
        return new CommandReports(analysis, extensions());
    }

    AnalysisService analysis() {
        return analysis;
    }

    void say(String message) {
        err().println("blr: " + Names.printable(message));
    }

    void tell(List<Problem> all) {
        // A note would stand in every mail, and is no news.
        List<Problem> problems =
                all.stream().filter(problem -> !quiet || problem.isWarning()).toList();
        List<String> lines = arguments.contains("--all-warnings")
                ? problems.stream()
                        .map(problem -> problem.severity() + ": " + problem)
                        .toList()
                : ProblemDigest.lines(problems, "--all-warnings");
        lines.forEach(err()::println);
    }

    @Override
    public void update(String task, int done, int total) {
        if (terminal && heldBack.isEmpty() && System.nanoTime() - drawnAtNanos > REDRAW_NANOS) {
            drawnAtNanos = System.nanoTime();
            draw(task + (total > 0 ? ": " + done + " of " + total : "..."));
        }
    }

    private synchronized void draw(String text) {
        if (drawnWidth > 0 || !text.isEmpty()) {
            err.print("\r" + " ".repeat(drawnWidth) + "\r" + text);
            err.flush();
            drawnWidth = text.length();
        }
    }

    static boolean isClosedPipe(Throwable failure) {
        return failure instanceof UncheckedIOException && failure.getCause() instanceof ClosedChannelException;
    }
}
