package org.blr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.fit.Site;
import org.blr.fit.result.Fit;
import org.blr.library.commands.Plan;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.results.Analysis;
import org.blr.results.Outlook;
import org.blr.results.Prediction.Planned;
import org.blr.results.series.Repeatabilities;
import org.blr.study.catalog.Catalogues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The repeatability to expect, from given station errors or from the fit of an INPUT.")
final class PredictCommand extends StudyCommand {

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

    @Option(
            names = "--station-error",
            paramLabel = "NAME=H,V",
            description = "One planned station's own errors, in mm; repeatable.")
    List<String> stationErrors = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    PredictCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws IOException {
        WrongCallException.require(
                lengthsKm.stream().allMatch(km -> km >= 0 && km <= Plan.LONGEST_KM),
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
        List<Problem> problems = study.edits.catalogues.addTo(catalogues, Progress.NONE);
        List<Planned> planned = planned(catalogues, List.of());
        WrongCallException.require(
                !planned.isEmpty(), "say what to predict for, with --length, --network or --stations");
        return console.reports()
                .prediction(planned, new Outlook.Errors(horizontalMm, verticalMm), given(planned), problems);
    }

    private Report fromFit() {
        Repeatabilities table = study.reduceOne(console, false);
        WrongCallException.require(
                console.analysis().models(table.settings()).size() == 1, "a prediction takes one --model");
        Analysis analysis = console.analysis().analyze(table, console).analysis();
        Optional<Fit> fit = analysis.headline();
        fit.ifPresent(known -> WrongCallException.require(
                known.isCurve() || lengthsKm.isEmpty(),
                "the model '" + known.model().id()
                        + "' depends on the stations, so it takes --network and not --length"));
        List<Planned> asked = planned(table.decisions(), List.of(table.solution()));
        List<Planned> planned = fit.filter(known -> asked.isEmpty())
                .map(known -> Planned.of(known.data()))
                .orElse(asked);
        return console.reports().prediction(planned, analysis, given(planned), console);
    }

    private Map<String, Outlook.Errors> given(List<Planned> planned) {
        List<String> names = planned.stream()
                .flatMap(one -> Stream.of(one.station1(), one.station2()))
                .filter(Objects::nonNull)
                .map(Site::name)
                .distinct()
                .toList();
        Map<String, Outlook.Errors> given = new LinkedHashMap<>();
        for (String text : stationErrors) {
            double[] mm = CampaignOptions.errorsMm(text);
            given.put(
                    WrongCallException.known("planned station", CampaignOptions.station(text), names),
                    new Outlook.Errors(mm[0], mm[1]));
        }
        return given;
    }

    private List<Planned> planned(Study decisions, List<Solution> observed) {
        boolean ofFiles = network.isEmpty() && lengthsKm.isEmpty() && !study.edits.catalogues.stationFiles.isEmpty();
        return new Plan(lengthsKm, ofFiles ? Catalogues.network(decisions) : network).baselines(decisions, observed);
    }
}
