package org.blr.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.fit.result.FitException;
import org.blr.plugins.Installed;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line, as a service that the launcher and the tests call. */
@Component
public final class Blr implements ToolProvider {
    private static final int UNUSABLE = 1;
    private static final int WRONG_CALL = 2;

    private final Installed installed;
    private final AnalysisService analysis;

    @Activate
    public Blr(@Reference Installed installed, @Reference AnalysisService analysis) {
        this.analysis = analysis;
        this.installed = installed;
    }

    @Override
    public String name() {
        return "blr";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        Console console = new Console(out, err, installed, analysis, List.of(arguments));
        try {
            int status = execute(console, arguments.length == 0 ? new String[] {"workbench"} : arguments);
            console.out().flush();
            return status;
        } catch (ParameterException e) {
            console.release();
            console.say(CallMistakes.describe(e));
            err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return WRONG_CALL;
        } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError e) {
            return fail(
                    console, e instanceof CommandLine.ExecutionException && e.getCause() != null ? e.getCause() : e);
        } finally {
            err.flush();
        }
    }

    private static int execute(Console console, String[] arguments) {
        CommandLine parser =
                Commands.parser(console, arguments[0]).setOut(console.out()).setErr(console.err());
        ParseResult parsed = parser.parseArgs(arguments);
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int fail(Console console, Throwable failure) {
        // A reader that has seen enough, such as head, is no fault.
        if (Console.isClosedPipe(failure)) {
            return 0;
        }
        if (isBeingStopped()) {
            return UNUSABLE;
        }
        console.release();
        if (failure instanceof UnusableInputException unusable) {
            console.tell(unusable.problems());
        }
        boolean expected = Stream.of(
                        UnusableInputException.class,
                        WrongCallException.class,
                        OutOfMemoryError.class,
                        FitException.class,
                        IOException.class)
                .anyMatch(kind -> kind.isInstance(failure));
        if (failure instanceof UncheckedIOException) {
            console.say("the output cannot be written: " + Failures.describe(failure));
        } else if (failure instanceof WrongCallException || failure instanceof FitException) {
            console.say(failure.getMessage());
        } else {
            console.say(expected ? Failures.describe(failure) : "internal error: " + failure + "; --debug shows where");
        }
        if (console.arguments().contains("--debug")) {
            failure.printStackTrace(console.err());
        }
        return failure instanceof WrongCallException ? WRONG_CALL : UNUSABLE;
    }

    /** After Ctrl-C or SIGTERM, work fails because its files are cleared away. Java tells of that state only by refusing hooks. */
    private static boolean isBeingStopped() {
        try {
            return Runtime.getRuntime().removeShutdownHook(new Thread());
        } catch (IllegalStateException e) {
            return true;
        }
    }
}
