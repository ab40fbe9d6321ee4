package org.blr.analysis.faults;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.analysis.fits.AnswerFit;
import org.blr.findings.StationBreak;
import org.blr.fit.result.Fit;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Study;
import org.blr.results.Blame;
import org.blr.results.Blunder;
import org.blr.results.Diagnosis;
import org.blr.results.KeyValues;
import org.blr.results.NextStep;
import org.blr.results.NextStep.Edit;
import org.blr.results.NextSteps;
import org.blr.results.SolutionFindings;
import org.blr.results.series.Repeatabilities;

/** Tries the edits that the findings suggest, each on a copy of the study, and ranks them by what they really gain. */
public final class Advising {
    /** A step that lowers neither σv nor the curve by this share is not worth the reader's time. */
    private static final double LEAST_GAIN = 0.02;

    /** Each trial reduces the whole solution again, so only so many stations are tried. */
    private static final int MOST_STATIONS = 2;

    /** An edit, with the shares by which σv and the curve fall. */
    private record Trial(Edit edit, Fit then, double ofVertical, double ofCurve) {}

    private final SolutionFindings found;
    private final AnswerFit answer;
    private final Map<Edit, Optional<Fit>> tried = new HashMap<>();

    private Advising(SolutionFindings found, AnswerFit answer) {
        this.found = found;
        this.answer = answer;
    }

    public static NextSteps of(SolutionFindings found, Optional<AnswerFit> answer) {
        return answer.filter(known -> found.table().hasScatter())
                .map(known -> new Advising(found, known).steps())
                .orElse(NextSteps.NONE);
    }

    private NextSteps steps() {
        List<Trial> trials = Stream.of(blunders(), breaks(), stations(), session())
                .flatMap(Function.identity())
                .flatMap(edit -> after(edit)
                        .map(then -> new Trial(
                                edit, then, 1 - answer.ratio(then, KeyValues.VERTICAL), 1 - answer.curveRatio(then)))
                        .stream())
                .toList();
        // Mending a horizontal fault lowers the curve, and may well raise σv.
        boolean byCurve = !answer.seesVertical()
                || trials.stream().anyMatch(trial -> trial.ofCurve >= LEAST_GAIN && !(trial.ofVertical >= 0));
        List<NextStep> steps = trials.stream()
                .filter(trial -> trial.ofCurve >= LEAST_GAIN
                        || !byCurve && trial.ofVertical >= LEAST_GAIN && !(trial.ofCurve < 0))
                .map(trial -> new NextStep(trial.edit, trial.then, byCurve ? trial.ofCurve : trial.ofVertical))
                .sorted(Comparator.comparingDouble(NextStep::gain).reversed())
                .toList();
        return new NextSteps(
                steps,
                byCurve,
                found.worstStation().map(NextStep.ExcludeStation::new).flatMap(this::after));
    }

    /**
     * Only where they matter or spoil a session, since the search also trims sound data. It takes the shorter side of a
     * step for blunders, and that calls for a break.
     */
    private Stream<Edit> blunders() {
        return found.blunders().counting().stream()
                .limit(1)
                .filter(largest -> found.diagnosis().withoutBlunders().isPresent()
                        || found.worstSession().isPresent())
                .filter(largest -> !maybeStep(largest))
                .map(largest -> new NextStep.LeaveOutBlunders());
    }

    private boolean maybeStep(Blunder blunder) {
        List<String> stations = found.table()
                .find(blunder.name())
                .map(series -> series.ends().toList())
                .orElse(List.of(blunder.name()));
        return blunder.cause() == Blame.Cause.ONE_OF
                ? found.diagnosis().cause().equals(Optional.of(Diagnosis.Cause.STEP))
                : stations.stream()
                        .anyMatch(station -> found.diagnosis().causes().get(station) == Diagnosis.Cause.STEP);
    }

    /** A break that may be either of two stations' is for the user to place. */
    private Stream<Edit> breaks() {
        List<StationBreak> breaks = found.breakFindings().suggested().stream()
                .filter(suggested -> suggested.otherStation() == null)
                .map(suggested ->
                        new StationBreak(suggested.station(), suggested.epochMjd(), StationBreak.Source.SUGGESTION))
                .toList();
        return breaks.isEmpty() ? Stream.empty() : Stream.of(new NextStep.DeclareBreaks(breaks));
    }

    /** A station that blunders or a step have spoilt is to be mended, and not dropped. */
    private Stream<Edit> stations() {
        return found.diagnosis().causes().entrySet().stream()
                .filter(station -> station.getValue() == Diagnosis.Cause.NOISE
                        || station.getValue() == Diagnosis.Cause.WEAK_SESSIONS)
                .limit(MOST_STATIONS)
                .map(station -> new NextStep.ExcludeStation(station.getKey()));
    }

    /** Where blunders or a step spoil the session, their own edit loses less data. */
    private Stream<Edit> session() {
        return found.sessionFindings().worst().stream()
                .map(worst -> worst.session().getName())
                .filter(name -> found.blunders().counting().stream()
                        .noneMatch(blunder ->
                                found.table().sessionName(blunder.session()).equals(name)))
                .map(NextStep.ExcludeSession::new);
    }

    private Optional<Fit> after(Edit edit) {
        return tried.computeIfAbsent(edit, key -> answer.again(tableAfter(edit)));
    }

    private Repeatabilities tableAfter(Edit edit) {
        return switch (edit) {
            case NextStep.LeaveOutBlunders all -> found.blunders().without();
            case NextStep.ExcludeStation one ->
                reduced(study -> study.getExclusions().add(Studies.exclusion(one.station(), null, null)));
            case NextStep.ExcludeSession one ->
                reduced(study -> study.getExclusions().add(Studies.exclusion(null, one.session(), null)));
            case NextStep.DeclareBreaks own ->
                reduced(study -> own.breaks()
                        .forEach(one -> study.getBreaks().add(Studies.stationBreak(one.station(), one.epochMjd()))));
        };
    }

    private Repeatabilities reduced(Consumer<Study> change) {
        Study copy = StudySnapshot.of(found.table().decisions()).decisions();
        // The errors of rates are slow, and change no scatter.
        copy.getSettings().setRates(false);
        change.accept(copy);
        return answer.analyzer().reduce(found.table().solution(), copy);
    }
}
