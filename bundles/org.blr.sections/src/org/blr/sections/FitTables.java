package org.blr.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.analysis.FitResult;
import org.blr.analysis.ModelRank;
import org.blr.analysis.StationErrors;
import org.blr.base.support.Text;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.engine.Estimate;
import org.blr.fit.engine.Fit;
import org.blr.report.Column;
import org.blr.report.Table;

/** Fitted values, their ranking and the steps that led to them. */
public final class FitTables {
    private static final int MOST_SIDE_BY_SIDE = 8;

    private record Entry(Analysis analysis, Fit fit, Estimate estimate) {}

    private record Line(String label, String estimator, Fit fit, Function<Estimate, String> cell) {}

    private FitTables() {}

    private static Stream<Fit> fits(Analysis analysis) {
        return analysis.fits().stream().filter(FitResult::isFitted).map(FitResult::fit);
    }

    /** One row for each value of each fit. */
    public static Table values(List<Analysis> analyses) {
        List<Entry> entries = analyses.stream()
                .flatMap(analysis -> fits(analysis)
                        .flatMap(fit -> fit.estimates().stream().map(estimate -> new Entry(analysis, fit, estimate))))
                .toList();
        return Table.of("fits", "Fitted values", entries)
                .text(
                        "solution",
                        analyses.size() > 1 ? "Solution" : null,
                        entry -> entry.analysis().title())
                .text("model", "Model", entry -> entry.fit().model().id())
                .text("quantity", "Quantity", entry -> entry.fit().quantity().id())
                .text("estimator", "Estimator", entry -> entry.fit().estimator().id())
                .text("name", null, entry -> entry.estimate().key())
                .text(null, "Name", entry -> Words.heading(entry.estimate()))
                .number("value", "Value", 3, entry -> entry.estimate().value())
                .interval("", "", 3, entry -> entry.estimate().interval())
                .text("at_bound", "At bound", entry -> entry.estimate().atBound())
                .build();
    }

    /** The values of one fit. */
    public static Table values(Fit fit) {
        return Table.of(
                        "fit",
                        "Values from " + Text.count(fit.data().usableRows(fit.quantity()).length, "baseline"),
                        fit.estimates())
                .text("name", "Name", Words::heading)
                .number("value", "Value", 3, Estimate::value)
                .interval("", "", 3, Estimate::interval)
                .text("at_bound", "At bound", Estimate::atBound)
                .build();
    }

    /** For people: a table for each model, with a row for each fit. The stations model has a table of its own. */
    public static List<Table> byModel(Analysis analysis) {
        Map<String, List<Fit>> byModel = fits(analysis)
                .filter(fit -> !fit.model().id().equals(StationErrors.MODEL))
                .collect(Collectors.groupingBy(fit -> fit.model().id(), LinkedHashMap::new, Collectors.toList()));
        return byModel.entrySet().stream()
                .map(model -> {
                    List<Fit> fits = model.getValue().stream()
                            .sorted(Comparator.comparing(Fit::quantity))
                            .toList();
                    String id = "fit-" + model.getKey();
                    if (fits.getFirst().estimates().size() > MOST_SIDE_BY_SIDE) {
                        Table all = values(List.of(analysis));
                        return all.select(IntStream.range(0, all.size())
                                        .filter(row -> model.getKey()
                                                .equals(all.columns().get(1).value(row)))
                                        .toArray())
                                .named(id, "Fits of " + model.getKey());
                    }
                    return sideBySide(
                            id,
                            "Fits of " + model.getKey(),
                            "Quantity",
                            fits.stream().map(fit -> fit.quantity().id()).toList(),
                            fits);
                })
                .toList();
    }

    /** Each solution's WRMS fits of one model, one under the other. */
    static List<Table> bySolution(List<Analysis> analyses) {
        return analyses.getFirst().headlines().stream()
                .filter(first -> first.estimates().size() <= MOST_SIDE_BY_SIDE)
                .map(first -> {
                    List<String> labels = new ArrayList<>();
                    List<Fit> fits = new ArrayList<>();
                    Stream.of(Estimator.MEMO, Estimator.LIKELIHOOD)
                            .forEach(estimator -> analyses.forEach(
                                    analysis -> analysis.fit(first.model().id(), Quantity.WRMS, estimator)
                                            .ifPresent(fit -> {
                                                labels.add(analysis.title());
                                                fits.add(fit);
                                            })));
                    return sideBySide(
                            "fit-" + first.model().id(),
                            "WRMS fits of " + first.model().id(),
                            "Solution",
                            labels,
                            fits);
                })
                .toList();
    }

    private static Table sideBySide(String id, String title, String heading, List<String> labels, List<Fit> fits) {
        List<Line> lines = new ArrayList<>();
        for (int k = 0; k < fits.size(); k++) {
            Fit fit = fits.get(k);
            lines.add(new Line(
                    labels.get(k),
                    fit.estimator().id(),
                    fit,
                    estimate -> Text.fixed(estimate.value(), 3) + (estimate.atBound() ? " (bound)" : "")));
            if (!fit.replicates().isEmpty()) {
                lines.add(new Line(
                        null,
                        "  95 % interval",
                        fit,
                        estimate -> estimate.interval().isKnown() ? Text.range(estimate.interval(), 2) : null));
            }
        }
        Table labelled = Table.of(id, title, lines)
                .text(null, heading, Line::label)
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
                .number("score", "Score", 4, ModelRank::score)
                .number("behind", "Behind the best", 4, ModelRank::behind)
                .number("standard_error", "Standard error", 4, ModelRank::standardError)
                .build();
    }

    public static Table iterations(Fit fit) {
        Table.Builder<Integer> table = Table.of(
                "iterations",
                "Iterations of " + fit.model().id() + ", " + fit.quantity().id() + ", "
                        + fit.estimator().id(),
                IntStream.range(0, fit.iterations().size()).boxed().toList());
        table.count("step", "Step", step -> step)
                .number("cost", "Cost", 6, step -> fit.iterations().get(step).cost());
        IntStream.range(0, fit.parameters().length > MOST_SIDE_BY_SIDE ? 0 : fit.parameters().length)
                .forEach(j -> table.number(
                        fit.estimates().get(j).key(),
                        Words.heading(fit.estimates().get(j)),
                        6,
                        step -> fit.iterations().get(step).values()[j]));
        return table.build();
    }

    /** The iterations of every fit. */
    public static List<Table> iterations(Analysis analysis) {
        return fits(analysis).map(FitTables::iterations).toList();
    }
}
