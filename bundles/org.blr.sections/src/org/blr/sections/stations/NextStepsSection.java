package org.blr.sections.stations;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Shell;
import org.blr.base.support.Text;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.Blunders;
import org.blr.results.KeyValues;
import org.blr.results.NextStep;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Words;
import org.blr.sections.fits.FitSentences;
import org.osgi.service.component.annotations.Component;

/** What to do next, in the order of what each step gains. */
@Component(service = Section.class, property = "service.ranking:Integer=45")
public final class NextStepsSection extends BuiltInSection {
    /** The table has the rest. */
    private static final int MOST_SAID = 3;

    private static final int LONGEST_FLAGS = 60;

    public NextStepsSection() {
        super("next_steps", "What to do next");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        List<NextStep> steps = findings.nextSteps().steps();
        return steps.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of("What to do next, the largest "
                                        + (findings.nextSteps().byCurve() ? "fall of the curve" : "gain")
                                        + " first, with what each step alone gives"
                                        + FitSentences.unaskedModel(
                                                findings.analysis(),
                                                steps.getFirst().then()) + ":"),
                                IntStream.range(0, Math.min(MOST_SAID, steps.size()))
                                        .mapToObj(k -> (k + 1) + ". " + sentence(steps.get(k))))
                        .toList();
    }

    /** As in "Leave out KOKEE (--exclude-station KOKEE): σh 2.10 mm, σv 6.30 mm." */
    private static String sentence(NextStep step) {
        String flags = flags(step.edit());
        return action(step.edit()) + " ("
                + (flags.length() > LONGEST_FLAGS ? "--table next_steps gives the flags" : flags) + "): "
                + Words.brief(step.then()) + ".";
    }

    /** It names no flag, so it can label a button or an edit. */
    public static String action(NextStep.Edit edit) {
        return switch (edit) {
            case NextStep.LeaveOutBlunders all -> "Leave out the blunders";
            case NextStep.ExcludeStation one -> "Leave out " + one.station();
            case NextStep.ExcludeSession one -> "Leave out the session " + one.session();
            case NextStep.DeclareBreaks own ->
                own.breaks().size() == 1
                        ? "Declare the break of " + own.breaks().getFirst().station()
                        : "Declare " + own.breaks().size() + " suggested breaks";
        };
    }

    private static String flags(NextStep.Edit edit) {
        List<String> arguments =
                switch (edit) {
                    case NextStep.LeaveOutBlunders all -> List.of("--outliers", Text.plain(Blunders.FACTOR));
                    case NextStep.ExcludeStation one -> List.of("--exclude-station", one.station());
                    case NextStep.ExcludeSession one -> List.of("--exclude-session", one.session());
                    case NextStep.DeclareBreaks own ->
                        own.breaks().stream()
                                .flatMap(one ->
                                        Stream.of("--break", one.station() + "@" + Epochs.startText(one.epochMjd())))
                                .toList();
                };
        return Shell.LOCAL.words(arguments);
    }

    public static Subject subject(NextStep.Edit edit) {
        return switch (edit) {
            case NextStep.LeaveOutBlunders all -> Subject.NONE;
            case NextStep.ExcludeStation one -> Subject.station(one.station());
            case NextStep.ExcludeSession one -> Subject.session(one.session());
            case NextStep.DeclareBreaks own ->
                Subject.station(own.breaks().getFirst().station());
        };
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return List.of(Table.of(
                        id(),
                        "What to do next, the largest gain first",
                        findings.nextSteps().steps())
                .text("step", "Step", step -> action(step.edit()))
                .help("Each is tried alone, so the gains do not add up.")
                .text("flags", "Flags", step -> flags(step.edit()))
                .help("What makes this edit on the command line.")
                .number(
                        KeyValues.HORIZONTAL,
                        "σh [mm]",
                        2,
                        step -> KeyValues.determined(step.then(), KeyValues.HORIZONTAL))
                .help("From the lengths, after this step.")
                .number(KeyValues.VERTICAL, "σv [mm]", 2, step -> KeyValues.determined(step.then(), KeyValues.VERTICAL))
                .help("From the lengths, after this step.")
                .number("gain_percent", "Gain [%]", 0, step -> 100 * step.gain())
                .help(
                        "How much σv falls. Where σv cannot judge the steps, how much the curve falls at the median length.")
                .text("gain_of", "Of", step -> findings.nextSteps().byCurve() ? "curve" : "sigma_v")
                .help("Whether the gains are those of σv or of the curve.")
                .build(step -> subject(step.edit())));
    }

    /** The sentences say enough for a terminal, unless there are more steps. */
    @Override
    public List<Table> brief(SolutionFindings findings) {
        return findings.nextSteps().steps().size() > MOST_SAID ? tables(findings) : List.of();
    }
}
