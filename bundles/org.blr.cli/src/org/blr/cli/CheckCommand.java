package org.blr.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.blr.base.Problem;
import org.blr.base.support.Text;
import org.blr.library.commands.WeeklyCheck;
import org.blr.model.settings.Setting;
import org.blr.model.study.Event;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.study.load.Arrivals;
import org.blr.study.load.SessionAdding;
import org.blr.study.load.StudyLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "blr check [OPTIONS] HISTORY NEW...",
        description = {
            "Whether new sessions are normal. The first INPUT is the history, and the others may hold new sessions.",
            "Exit status 0: there is nothing to tell. 3: a session or a station needs attention.",
            "1: some new input cannot be used. With --save, each piece of news is told once."
        })
final class CheckCommand extends StudyCommand {
    private static final int NOTHING_TO_TELL = 0;
    private static final int LOSS = 1;
    private static final int ALARM = 3;

    @Mixin
    ReportOptions report = new ReportOptions();

    @Option(
            names = "--quiet",
            description = "Print no notes, and nothing at all if the exit status is 0. Cron then mails only news.")
    boolean quiet;

    CheckCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws IOException {
        int first = study.example ? 0 : 1;
        WrongCallException.require(
                study.inputs.size() > first,
                "check takes the history, and then the files or folders with new sessions");
        List<Path> news = study.inputs.subList(first, study.inputs.size());
        WrongCallException.require(
                news.stream().noneMatch(path -> path.toString().isEmpty()), "an input's name is empty");
        study.inputs = study.inputs.subList(0, first);
        report.writesFiles();
        if (quiet) {
            console.holdBack();
        }
        StudyLoader loader = study.loader(console, true, console);
        Study loaded = study.read(loader, false);
        int index = study.solutionIndex(loaded, console);
        if (loaded.getSolutions().get(index).getFiles().isEmpty()) {
            StudyLoader.requireData(loaded.getSolutions().get(index));
        }
        Arrivals arrivals = SessionAdding.add(loaded, index, news, loader, () -> study.prepare(loaded, console));
        WeeklyCheck check = WeeklyCheck.of(loaded, arrivals, heldSettings(), console.analysis(), console);
        int status = status(check);
        if (status != NOTHING_TO_TELL) {
            console.release();
        }
        // Once it is saved the news is no longer new, so it must be out first.
        tell(check, loaded);
        study.refuseIfStrict(check.problems(), List.of());
        study.save(loaded);
        if (study.saveAs != null && !check.events().isEmpty()) {
            console.say("logged in " + study.saveAs + " as "
                    + Text.some(check.events().stream().map(Event::getId).toList(), 8));
        }
        return status;
    }

    /** A session that is saved is never new again, so it must be judged whatever this call chooses to look at. */
    private Set<Setting> heldSettings() {
        return study.saveAs == null ? study.settings.typed().keySet() : Set.of();
    }

    private int status(WeeklyCheck check) {
        boolean strictlyWrong = study.strict && check.problems().stream().anyMatch(Problem::isWarning);
        if (strictlyWrong || !check.arrivals().refused().isEmpty()) {
            return LOSS;
        }
        if (check.hasAlarm()) {
            return ALARM;
        }
        return check.hasLoss() ? LOSS : NOTHING_TO_TELL;
    }

    private void tell(WeeklyCheck check, Study loaded) throws IOException {
        List<Solution> solutions = List.of(check.table().solution());
        report.wholeLines = true;
        try {
            report.deliver(console.reports().check(check, report.full), solutions, loaded, console);
            console.out().flush();
        } catch (UncheckedIOException e) {
            if (!Console.isClosedPipe(e)) {
                throw e;
            }
            console.closeOut();
        }
    }
}
