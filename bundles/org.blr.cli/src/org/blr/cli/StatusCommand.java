package org.blr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blr.analysis.AnalysisService;
import org.blr.library.commands.WeeklyCheck;
import org.blr.model.EventLog;
import org.blr.model.StudySnapshot;
import org.blr.model.settings.Setting;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.report.files.SiteFolder;
import org.blr.results.SolutionFindings;
import org.blr.results.status.NetworkStatus;
import org.blr.sections.status.StatusReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "How each station is doing, and which events are open. With --out, a web site with a page for each station.",
            "Here --from and --to only choose the period that is shown. Sessions are still judged against all others."
        })
final class StatusCommand extends StudyCommand {
    private static final Set<String> PERIOD = Set.of("from", "to");

    @Option(
            names = "--acknowledge",
            paramLabel = "ID",
            split = ",",
            description =
                    "Close this event, with --reason as its note, and leave no data out. It needs --save; repeatable.")
    List<String> acknowledged = new ArrayList<>();

    @Option(names = "--quiet", description = "Print nothing unless the command fails, as suits cron.")
    boolean quiet;

    @Mixin
    ReportOptions report = new ReportOptions();

    StatusCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws IOException {
        WrongCallException.require(
                report.figureSize == null, "--figure-size is for a report; a site has no figure files");
        WrongCallException.require(
                acknowledged.isEmpty() || study.saveAs != null,
                "--acknowledge needs --save, or the event would stay open");
        if (quiet) {
            console.holdBack();
        }
        study.check(console);
        study.edits.reasonIsNote = !acknowledged.isEmpty();
        // The period is no setting of the study, and so is never saved.
        Map<Setting, String> period = study.settings.withhold(PERIOD);
        Study loaded = study.load(console, false, false, console);
        for (String id : acknowledged) {
            WrongCallException.unlessRefused(() -> {
                new EventLog(loaded).acknowledge(id, study.edits.reason);
                return id;
            });
        }
        NetworkStatus network = statusOf(loaded, period);
        study.refuseIfStrict(network.problems(), network.problems());
        study.save(loaded);
        StatusReport status = new StatusReport(network);
        Report answer = console.reports().status(status);
        report.full = true;
        report.deliver(
                answer,
                folder -> SiteFolder.write(
                        status.index(), status.stationPages(), answer.tables().get(), folder, console),
                console);
        return 0;
    }

    private NetworkStatus statusOf(Study loaded, Map<Setting, String> period) {
        Solution solution = loaded.getSolutions().get(study.solutionIndex(loaded, console));
        StudySnapshot whole = StudySnapshot.of(loaded);
        console.tell(WeeklyCheck.unhide(whole.settings(), study.settings.typed().keySet()));
        StudySnapshot shown = StudySnapshot.of(whole.decisions());
        study.applySettings(period, shown.decisions(), console);
        Double fromMjd = shown.settings().getFromMjd();
        Double savedMjd = whole.settings().getFromMjd();
        if (savedMjd != null && (fromMjd == null || fromMjd < savedMjd)) {
            whole.settings().setFromMjd(fromMjd);
        }
        AnalysisService analysis = console.analysis();
        SolutionFindings findings = analysis.analyze(shown, solution, console);
        return period.isEmpty() ? findings.status() : findings.statusWithin(analysis.analyze(whole, solution, console));
    }
}
