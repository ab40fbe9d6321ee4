package org.blr.analysis.fits;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.blr.analysis.InstalledModels;
import org.blr.analysis.judge.JudgedOutliers;
import org.blr.analysis.series.FitInput;
import org.blr.analysis.series.Reduction;
import org.blr.analysis.series.ReductionProblems;
import org.blr.analysis.series.SessionGroups;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.support.Problems;
import org.blr.fit.Estimator;
import org.blr.fit.NetworkModel;
import org.blr.fit.Options;
import org.blr.fit.Quantity;
import org.blr.fit.engine.FitRequest;
import org.blr.fit.engine.FittingEngine;
import org.blr.fit.engine.Weighting;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.fit.result.Observations;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.ModelOptions;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.Analysis;
import org.blr.results.FitResult;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Tally;

/** Fits error models to a baseline table. A model that fails is reported, and the rest go on. */
public final class Analyzer {
    public static final String DEFAULT_MODEL = BuiltInSettings.DEFAULT_MODEL;

    private final Map<String, NetworkModel> installed;
    private final InstalledModels available;
    private final FittingEngine engine;
    private final Progress progress;

    public Analyzer(FittingEngine engine, InstalledModels available, Progress progress) {
        this.engine = engine;
        installed = available.modelsById();
        this.available = available;
        this.progress = progress;
    }

    public Repeatabilities reduce(Solution solution, Study decisions) {
        return new Reduction(solution, decisions, progress).reduce(new JudgedOutliers(solution, decisions, progress));
    }

    /** The models that the settings name. */
    public List<String> models(Settings settings) {
        List<String> ids = settings.getModels().isEmpty() ? List.of(DEFAULT_MODEL) : settings.getModels();
        return ids.stream()
                .flatMap(id -> id.equals(InstalledModels.ALL_MODELS) ? installed.keySet().stream() : Stream.of(id))
                .distinct()
                .toList();
    }

    public Analysis analyze(Repeatabilities table) {
        return analyze(table, models(table.settings()), true);
    }

    /** @param withIntervals false for a first, quick answer, which also has no ranking */
    public Analysis analyze(Repeatabilities table, List<String> models, boolean withIntervals) {
        return new Run(table, withIntervals).analysis(models);
    }

    /** For a caller that wants further fits of the same data, which is resampled only for intervals. */
    public Run start(Repeatabilities table, boolean withIntervals) {
        return new Run(table, withIntervals);
    }

    /** The state of one analysis. */
    public final class Run {
        private final Runnable checkpoint = () -> progress.update("Fitting", 0, 0);
        private final Repeatabilities table;
        private final Observations data;
        private final List<Observations> reduced;
        private final List<FitResult> results = new CopyOnWriteArrayList<>();
        private final SequencedMap<Fit, double[]> scores = new LinkedHashMap<>();
        private final Set<Problem> problems = new LinkedHashSet<>();
        private final Set<String> misderived = new HashSet<>();
        private final UsableSettings usable;
        private final List<Estimator> estimators;

        Run(Repeatabilities table, boolean withIntervals) {
            this.table = table;
            usable = UsableSettings.of(table.settings(), available);
            estimators = estimators();
            data = FitInput.whole(table);
            SessionGroups groups = SessionGroups.of(table);
            reduced = withIntervals && groups.areEnough() && table.hasScatter()
                    ? FitInput.reduced(table, data, groups, checkpoint)
                    : List.of();
        }

        public Analysis analysis(List<String> models) {
            problems.addAll(ReductionProblems.of(table));
            problems.addAll(usable.problems());
            for (String id : models) {
                if (installed.containsKey(id)) {
                    fitAll(installed.get(id), id, models.size() > 1);
                }
            }
            return new Analysis(
                    table,
                    usable.settings(),
                    Tally.of(table),
                    List.copyOf(results),
                    scores.size() > 1 ? ModelRanking.of(scores) : List.of(),
                    List.copyOf(problems));
        }

        /**
         * The likelihood fit of the WRMS or, without a scatter, the memo's of the formal errors, whatever was asked for,
         * so that this changes no rank. It may be called beside {@link #analysis}, from another thread.
         */
        public Optional<Fit> standardFit(String id, boolean withIntervals) {
            return table.hasScatter()
                    ? plainFit(id, Quantity.WRMS, Estimator.LIKELIHOOD, withIntervals)
                    : plainFit(id, Quantity.FORMAL, Estimator.MEMO, withIntervals);
        }

        /** One fit, which reports no problem. Empty if there can be none. */
        public Optional<Fit> plainFit(String id, Quantity quantity, Estimator estimator, boolean withIntervals) {
            for (FitResult made : results) {
                if (made.model().equals(id) && made.quantity() == quantity && made.estimator() == estimator) {
                    return Optional.ofNullable(made.fit());
                }
            }
            return quietFit(id, quantity, estimator, data, withIntervals ? reduced : List.of());
        }

        /** The same model and estimator on other values, without intervals. */
        public Optional<Fit> like(Fit fit, Observations other) {
            return quietFit(fit.model().id(), fit.quantity(), fit.estimator(), other, List.of());
        }

        private Optional<Fit> quietFit(
                String id, Quantity quantity, Estimator estimator, Observations whole, List<Observations> parts) {
            try {
                return Optional.ofNullable(installed.get(id))
                        .map(model -> engine.fit(request(model, quantity, estimator), whole, parts, checkpoint))
                        .map(ShortBaselines::marked);
            } catch (FitException e) {
                return Optional.empty();
            }
        }

        private void fitAll(NetworkModel model, String id, boolean ranked) {
            List<FitResult> own = new ArrayList<>();
            for (Estimator estimator : estimators) {
                for (Quantity quantity : Quantity.values()) {
                    // Formal errors are no sample, so only the memo's plain least squares suits them.
                    if (data.usableRows(quantity).length > 0
                            && (estimator == Estimator.MEMO || quantity != Quantity.FORMAL)) {
                        own.add(attempt(model, id, quantity, estimator, ranked));
                    }
                }
            }
            results.addAll(own);
            problems.addAll(FailedFits.of(own));
        }

        private List<Estimator> estimators() {
            String asked = usable.settings().getEstimator();
            return asked == null || asked.equals(Estimator.MEMO.id())
                    ? List.of(Estimator.MEMO, Estimator.LIKELIHOOD)
                    : List.of(
                            Estimator.MEMO,
                            Estimator.LIKELIHOOD,
                            available
                                    .estimatorsById()
                                    .get(asked)
                                    .with(new Options(ModelOptions.of(table.settings(), asked))));
        }

        private FitResult attempt(
                NetworkModel model, String id, Quantity quantity, Estimator estimator, boolean ranked) {
            try {
                return new FitResult(id, quantity, estimator, fit(model, quantity, estimator, ranked), null);
            } catch (FitException e) {

                return new FitResult(id, quantity, estimator, null, e);
            }
        }

        private FitRequest request(NetworkModel model, Quantity quantity, Estimator estimator) {
            Settings settings = table.settings();
            return new FitRequest(
                    model,
                    new Options(ModelOptions.of(settings, model.id())),
                    quantity,
                    estimator,
                    Weighting.valueOf(settings.getWeights().name()),
                    settings.isEnvelope() && quantity == Quantity.FORMAL);
        }

        private Fit fit(NetworkModel model, Quantity quantity, Estimator estimator, boolean ranked) {
            Fit fit = ShortBaselines.marked(engine.fit(request(model, quantity, estimator), data, reduced, checkpoint));
            // Each fit finds the fault at other values, and one warning is enough.
            fit.model()
                    .wrongDerivative()
                    .filter(fault -> misderived.add(model.id()))
                    .ifPresent(fault -> problems.add(Problems.warning(
                            "the model '" + model.id() + "' is fitted with finite differences: " + fault)));
            if (!fit.settled()) {
                problems.add(Problems.note("a fit had not settled when its steps ran out: "
                        + fit.model().id() + ", " + quantity.id() + ", " + estimator.id()));
            }
            if (ranked
                    && quantity == Quantity.WRMS
                    && estimator == Estimator.LIKELIHOOD
                    && !fit.replicates().isEmpty()) {
                scores.put(fit, engine.heldOutScores(fit, reduced));
            }
            return fit;
        }
    }
}
