package org.blr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Text;
import org.blr.fit.Baseline;
import org.blr.fit.result.Fit;
import org.blr.model.Studies;
import org.blr.model.study.Study;
import org.blr.plugins.crediting.Participants;
import org.blr.report.Report;
import org.blr.results.Analysis;
import org.blr.results.Prediction;
import org.blr.results.Prediction.Planned;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.prediction.PredictionReport;
import org.blr.simulation.Networks;
import org.blr.study.catalog.Catalogues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The repeatability to expect, from given station errors or from the fit of an INPUT.")
final class PredictCommand implements Callable<Integer>, StudyCommand {
    private static final double LONGEST_KM = 2.002 * Baseline.EARTH_RADIUS_KM;

    @Option(names = "--sigma-h", paramLabel = "MM", description = "The horizontal error of each station.")
    Double horizontalMm;

    @Option(names = "--sigma-v", paramLabel = "MM", description = "The vertical error of each station.")
    Double verticalMm;

    @Option(names = "--length", paramLabel = "KM", description = "A baseline's length; repeatable.")
    List<Double> lengthsKm = new ArrayList<>();

    @Option(
            names = "--network",
            paramLabel = "NAME",
            split = ",",
            description =
                    "The planned stations, or cont05 or cont17. Default: all of --stations, or else the baselines of the INPUT.")
    List<String> network = new ArrayList<>();

    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Console console;

    PredictCommand(Console console) {
        this.console = console;
    }

    @Override
    public StudyOptions studyOptions() {
        return study;
    }

    @Override
    public Integer call() throws IOException {
        WrongCallException.require(
                lengthsKm.stream().allMatch(km -> km >= 0 && km <= LONGEST_KM),
                "--length is in km, from 0 to the Earth's diameter");
        WrongCallException.require(
                study.hasData()
                        ? horizontalMm == null && verticalMm == null
                        : horizontalMm != null && verticalMm != null,
                "give either both --sigma-h and --sigma-v, or an input to fit");
        output.print(study.hasData() ? fromFit() : fromErrors(), console);
        return 0;
    }

    private Report fromErrors() {
        WrongCallException.require(
                horizontalMm >= 0 && verticalMm >= 0 && Double.isFinite(horizontalMm + verticalMm),
                "--sigma-h and --sigma-v must be numbers that are not negative");
        Study catalogues = Studies.empty();
        List<Problem> problems = study.edits.catalogues.addTo(catalogues);
        List<Planned> planned = planned(catalogues);
        WrongCallException.require(
                !planned.isEmpty(), "say what to predict for, with --length, --network or --stations");
        return PredictionReport.of(
                console.analysis().predict(planned, horizontalMm, verticalMm),
                "σh = " + Text.plain(horizontalMm) + " mm and σv = " + Text.plain(verticalMm) + " mm",
                problems);
    }

    private Report fromFit() {
        Repeatabilities table = study.reduceOne(console, false);
        WrongCallException.require(
                console.analysis().models(table.settings()).size() == 1, "a prediction takes one --model");
        Analysis analysis = console.analysis().fit(table, console);
        Fit fit = analysis.headlines().stream()
                .findFirst()
                .orElseThrow(() -> new UnusableInputException("there is no fit to predict from", analysis.problems()));
        WrongCallException.require(
                fit.isCurve() || lengthsKm.isEmpty(),
                "the model '" + fit.model().id() + "' depends on the stations, so it takes --network and not --length");
        List<Planned> planned = planned(table.decisions());
        List<Prediction> predictions =
                console.analysis().predict(planned.isEmpty() ? Planned.of(fit.data()) : planned, fit);
        List<Problem> problems = new ArrayList<>(analysis.problems());
        long unknown = predictions.stream()
                .filter(prediction -> Double.isNaN(prediction.repeatabilityMm()))
                .count();
        if (unknown > 0) {
            problems.add(Problem.warning(
                    "",
                    0,
                    "there is no prediction where the fit does not know a station: "
                            + Text.count(unknown, "baseline")));
        }
        Report report = PredictionReport.of(
                predictions,
                "the " + fit.model().id() + " fit of the " + (table.hasScatter() ? "WRMS" : "formal errors") + " of "
                        + analysis.title(),
                problems);
        return new Participants(console.extensions(), List.of(table.solution()))
                .fitting(analysis)
                .recordIn(report);
    }

    private List<Planned> planned(Study decisions) {
        List<Planned> planned = new ArrayList<>(
                lengthsKm.stream().map(km -> new Planned(null, null, km)).toList());
        Map<String, Position> sites = Catalogues.places(decisions);
        if (!network.isEmpty() || planned.isEmpty() && !study.edits.catalogues.stationFiles.isEmpty()) {
            planned.addAll(
                    Planned.between(Networks.of(network.isEmpty() ? Catalogues.network(decisions) : network, sites)));
        }
        return planned;
    }
}
