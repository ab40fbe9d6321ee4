package org.blr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Text;
import org.blr.fit.Baseline;
import org.blr.fit.Site;
import org.blr.fit.result.Fit;
import org.blr.model.Studies;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.plugins.crediting.Participants;
import org.blr.report.Report;
import org.blr.results.Analysis;
import org.blr.results.Outlook;
import org.blr.results.Prediction.Planned;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.prediction.PredictionReport;
import org.blr.simulation.Networks;
import org.blr.study.catalog.Catalogues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The repeatability to expect, from given station errors or from the fit of an INPUT.")
final class PredictCommand extends StudyCommand {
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
        List<Problem> problems = study.edits.catalogues.addTo(catalogues, Progress.NONE);
        List<Planned> planned = planned(catalogues, Map.of());
        WrongCallException.require(
                !planned.isEmpty(), "say what to predict for, with --length, --network or --stations");
        return after(
                problems,
                PredictionReport.of(
                        console.analysis()
                                .predict(planned, new Outlook.Errors(horizontalMm, verticalMm), given(planned)),
                        "σh = " + Text.plain(horizontalMm) + " mm and σv = " + Text.plain(verticalMm) + " mm"
                                + (stationErrors.isEmpty() ? "" : ", but for " + String.join(" and ", stationErrors))));
    }

    private Report fromFit() {
        Repeatabilities table = study.reduceOne(console, false);
        WrongCallException.require(
                console.analysis().models(table.settings()).size() == 1, "a prediction takes one --model");
        Analysis analysis = console.analysis().analyze(table, console).analysis();
        Outlook outlook = console.analysis()
                .outlook(analysis, console)
                .orElseThrow(() -> new UnusableInputException("there is no fit to predict from", analysis.problems()));
        Fit fit = outlook.fit();
        WrongCallException.require(
                fit.isCurve() || lengthsKm.isEmpty(),
                "the model '" + fit.model().id() + "' depends on the stations, so it takes --network and not --length");
        List<Planned> asked = planned(
                table.decisions(),
                table.solution().getStations().stream()
                        .filter(station -> station.getPlace() != null)
                        .collect(Collectors.toMap(Station::getName, Station::getPlace)));
        List<Planned> planned = asked.isEmpty() ? Planned.of(fit.data()) : asked;
        Report report = after(
                analysis.problems(),
                PredictionReport.of(
                        console.analysis().predict(planned, outlook, given(planned)), outlook, analysis.title()));
        return new Participants(console.extensions(), List.of(table.solution()))
                .fitting(analysis)
                .recordIn(report);
    }

    private static Report after(List<Problem> earlier, Report report) {
        return Report.of(
                report.tables().get().getFirst(),
                report.answer(),
                Stream.concat(earlier.stream(), report.problems().stream()).toList());
    }

    private Map<String, Outlook.Errors> given(List<Planned> planned) {
        List<String> names = planned.stream()
                .flatMap(one -> Stream.of(one.station1(), one.station2()))
                .filter(Objects::nonNull)
                .map(Site::name)
                .distinct()
                .toList();
        Map<String, Outlook.Errors> given = new HashMap<>();
        for (String text : stationErrors) {
            double[] mm = CampaignOptions.errorsMm(text);
            given.put(
                    WrongCallException.known("planned station", CampaignOptions.station(text), names),
                    new Outlook.Errors(mm[0], mm[1]));
        }
        return given;
    }

    /** @param observed the places of the input's own stations, which a catalogue overrides */
    private List<Planned> planned(Study decisions, Map<String, Position> observed) {
        List<Planned> planned = new ArrayList<>(
                lengthsKm.stream().map(km -> new Planned(null, null, km)).toList());
        Map<String, Position> sites = new HashMap<>(observed);
        sites.putAll(Catalogues.places(decisions));
        if (!network.isEmpty() || planned.isEmpty() && !study.edits.catalogues.stationFiles.isEmpty()) {
            planned.addAll(
                    Planned.between(Networks.of(network.isEmpty() ? Catalogues.network(decisions) : network, sites)));
        }
        return planned;
    }
}
