package org.blr.sections.fits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.support.IntervalText;
import org.blr.base.support.Text;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.model.settings.BuiltInSettings;
import org.blr.report.Column;
import org.blr.report.Table;
import org.blr.results.Analysis;
import org.blr.results.ModelRank;
import org.blr.results.StationErrors;
import org.blr.results.Undetermined;
import org.blr.sections.common.Words;

/** Fitted values, their ranking and the steps that led to them. */
public final class FitTables {
    private static final int MOST_SIDE_BY_SIDE = 8;

    private record Entry(Analysis analysis, Fit fit, Estimate estimate) {}

    private record Line(String label, String estimator, Fit fit, Function<Estimate, String> cell) {}

    private FitTables() {}

    private static double shownValue(Estimate estimate) {
        return Undetermined.is(estimate) ? Double.NaN : estimate.value();
    }

    /** One row for each value of each fit. */
    public static Table values(List<Analysis> analyses) {
        return values(analyses, fit -> true);
    }

    public static Table values(List<Analysis> analyses, Predicate<Fit> wanted) {
        List<Entry> entries = analyses.stream()
                .flatMap(analysis -> analysis.fitted()
                        .filter(wanted)
                        .flatMap(fit -> fit.estimates().stream().map(estimate -> new Entry(analysis, fit, estimate))))
                .toList();
        Table.Builder<Entry> table = Table.of("fits", "Fitted values", entries)
                .text(
                        "solution",
                        analyses.size() > 1 ? "Solution" : null,
                        entry -> entry.analysis().title())
                .help("The solution that was fitted.")
                .text("model", "Model", entry -> entry.fit().model().id())
                .help("The formula that is fitted to repeatability against length.")
                .text("quantity", null, entry -> entry.fit().quantity().id())
                .text(null, "Fitted to", entry -> Words.quantity(entry.fit().quantity()))
                .help("The scatter itself, the formal errors, or the scatter that they leave unexplained.")
                .text("estimator", "Estimator", entry -> entry.fit().estimator().id())
                .help(
                        "likelihood counts each baseline by its sessions, and gives intervals. memo is Niell's own fit, in which the quietest baselines count most.")
                .text("name", null, entry -> entry.estimate().key())
                .text(null, "Name", entry -> Words.heading(entry.estimate()))
                .help(
                        "σh and σv are a station's horizontal and vertical error. The others are the formula's parameters.");
        return withValues(table, Entry::estimate);
    }

    /** The values of one fit. */
    public static Table values(Fit fit) {
        Table.Builder<Estimate> table = Table.of(
                        "fit",
                        "Values from " + Text.count(fit.data().usableRows(fit.quantity()).length, "baseline"),
                        fit.estimates())
                .text("name", "Name", Words::heading)
                .help("A parameter of the formula, or a value derived from them.");
        return withValues(table, Function.identity());
    }

    /** Ends a table with the columns of each row's value. */
    private static <T> Table withValues(Table.Builder<T> table, Function<T, Estimate> estimate) {
        return table.number("value", null, 3, row -> estimate.apply(row).value())
                .number(null, "Value", 3, row -> shownValue(estimate.apply(row)))
                .help("The fitted value, where the baselines determine one.")
                .interval("", "", 3, estimate.andThen(Estimate::interval))
                .text("at_bound", "At bound", estimate.andThen(Estimate::atBound))
                .help("The fit would go past the least or greatest value that the model allows.")
                .text("undetermined", "Not determined", estimate.andThen(Undetermined::is))
                .help("The baselines give no value, only the upper end of the interval.")
                .build();
    }

    /** For people: a table for each model, with a row for each fit. The stations model has a table of its own. */
    public static List<Table> byModel(Analysis analysis) {
        Map<String, List<Fit>> byModel = analysis.fitted()
                .filter(fit -> !fit.model().id().equals(StationErrors.MODEL))
                .collect(Collectors.groupingBy(fit -> fit.model().id(), LinkedHashMap::new, Collectors.toList()));
        return byModel.entrySet().stream()
                .map(model -> {
                    List<Fit> fits = model.getValue().stream()
                            .sorted(Comparator.comparing(Fit::quantity))
                            .toList();
                    String id = idOf(model.getKey());
                    String title = "Fits of "
                            + (model.getKey().equals(BuiltInSettings.DEFAULT_MODEL) ? "Niell's model" : model.getKey());
                    if (fits.getFirst().estimates().size() > MOST_SIDE_BY_SIDE) {
                        return values(List.of(analysis), fit -> fit.model().id().equals(model.getKey()))
                                .named(id, title);
                    }
                    return sideBySide(id, title, fits);
                })
                .toList();
    }

    /** That of a model's table in {@link #byModel}. */
    public static String idOf(String model) {
        return "fit-" + model;
    }

    private static Table sideBySide(String id, String title, List<Fit> fits) {
        List<Line> lines = new ArrayList<>();
        for (Fit fit : fits) {
            lines.add(new Line(
                    Words.quantity(fit.quantity()),
                    fit.estimator().id(),
                    fit,
                    estimate -> Words.cell(estimate, 3)
                            + (estimate.atBound() && !Undetermined.is(estimate) ? " (bound)" : "")));
            if (!fit.replicates().isEmpty()) {
                lines.add(new Line(
                        null,
                        "  95 % interval",
                        fit,
                        estimate -> estimate.interval().isKnown() ? IntervalText.of(estimate.interval(), 2) : null));
            }
        }
        Table labelled = Table.of(id, title, lines)
                .text(null, "Fitted to", Line::label)
                .text(null, "Estimator", Line::estimator)
                .build();
        List<Column> columns = new ArrayList<>(labelled.columns());
        fits.getFirst()
                .estimates()
                .forEach(first -> columns.add(new Column(
                        null,
                        Words.heading(first),
                        0,
                        row -> lines.get(row)
                                .fit()
                                .estimate(first.key())
                                .map(lines.get(row).cell())
                                .orElse(null))));
        return new Table(id, title, lines.size(), columns, labelled.subjects());
    }

    public static Table ranking(Analysis analysis) {
        return Table.of("ranking", "Cross-validation, best first", analysis.ranking())
                .count("rank", "Rank", rank -> analysis.ranking().indexOf(rank) + 1)
                .text("model", "Model", ModelRank::model)
                .count("parameters", "Parameters", ModelRank::parameters)
                .help("How many values the model fits.")
                .number("score", "Score", 4, ModelRank::score)
                .help("How badly the model predicts sessions that were left out of its fit. Lower is better.")
                .number("behind", "Behind the best", 4, ModelRank::behind)
                .help("The score minus the best model's.")
                .number("standard_error", "Standard error", 4, ModelRank::standardError)
                .help("Of that difference. Under two of these, the models are about equal.")
                .build();
    }

    public static Table iterations(Fit fit) {
        Table.Builder<Integer> table = Table.of(
                "iterations",
                "Iterations of " + fit.model().id() + ", " + fit.quantity().id() + ", "
                        + fit.estimator().id(),
                IntStream.range(0, fit.iterations().size()).boxed().toList());
        table.count("step", "Step", step -> step)
                .help("The fit improves its parameters step by step, from a first guess.")
                .number("cost", "Cost", 6, step -> fit.iterations().get(step).cost())
                .help("How badly the curve fits at this step. The fit ends when it falls no further.");
        IntStream.range(0, fit.parameters().length > MOST_SIDE_BY_SIDE ? 0 : fit.parameters().length)
                .forEach(j -> table.number(
                                fit.estimates().get(j).key(),
                                Words.heading(fit.estimates().get(j)),
                                6,
                                step -> fit.iterations().get(step).values()[j])
                        .help("The parameter at this step."));
        return table.build();
    }

    /** The iterations of every fit. */
    public static List<Table> iterations(Analysis analysis) {
        return analysis.fitted().map(FitTables::iterations).toList();
    }
}
