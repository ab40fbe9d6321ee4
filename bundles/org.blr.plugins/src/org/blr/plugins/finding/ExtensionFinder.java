package org.blr.plugins.finding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.analysis.InstalledModels;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.base.support.Problems;
import org.blr.fit.BoundModel;
import org.blr.fit.ErrorModel;
import org.blr.fit.Estimator;
import org.blr.fit.NetworkModel;
import org.blr.fit.Option;
import org.blr.fit.Options;
import org.blr.fit.Site;
import org.blr.fit.engine.PlainModel;
import org.blr.fit.engine.RememberingModel;
import org.blr.io.Importer;
import org.blr.report.Section;

/** Creates the services on offer, and keeps those that have a usable id. One look takes one finder. */
public final class ExtensionFinder {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9._-]*");

    /** What is known to be wrong, and needs no more words than its message. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refusal(String message) {
            super(message);
        }
    }

    public record Skipped(String kind, Offer offer, String cause) {
        Problem problem() {
            return Problems.warning("the " + kind + " " + offer.name() + " of "
                    + offer.provider().name() + " is skipped: " + cause);
        }
    }

    /** Asks a new service what it is, once, so that it cannot fail at that later. */
    private interface Examination<T> {
        Extension<T> of(Object service, Provider provider);
    }

    private record KnownModel(String id, String description, List<Option<?>> options, NetworkModel model)
            implements NetworkModel {
        @Override
        public BoundModel bind(List<Site> stations, Options values) {
            return model.bind(stations, values);
        }
    }

    private record KnownEstimator(String id, String description, List<Option<?>> options, Supplier<Estimator> estimator)
            implements Estimator {
        /** The plug-in's own method runs inside the fit, which reports what it throws. */
        @Override
        public Estimator with(Options values) {
            AtomicReference<Estimator> set = new AtomicReference<>();
            return new KnownEstimator(id, description, options, () -> {
                if (set.get() == null) {
                    set.compareAndSet(null, estimator.get().with(values));
                }
                return set.get();
            });
        }

        @Override
        public double residual(double observedMm, double expectedMm, double degreesOfFreedom) {
            return estimator.get().residual(observedMm, expectedMm, degreesOfFreedom);
        }
    }

    private final Function<Class<?>, List<Offer>> offers;
    private final List<Skipped> skipped = new ArrayList<>();

    /** @param offers by the interface under which they are offered */
    public ExtensionFinder(Function<Class<?>, List<Offer>> offers) {
        this.offers = offers;
    }

    /** @param earlier the problems of plug-ins that offer nothing because they did not start */
    public Extensions find(List<Problem> earlier) {
        List<Offer> modelOffers = Stream.of(NetworkModel.class, ErrorModel.class)
                .map(offers)
                .flatMap(List::stream)
                .toList();
        List<Extension<NetworkModel>> models =
                find("model", modelOffers, Set.of(InstalledModels.ALL_MODELS), ExtensionFinder::model);
        List<Extension<Estimator>> estimators = find(
                "estimator",
                offers.apply(Estimator.class),
                Set.of(Estimator.MEMO.id(), Estimator.LIKELIHOOD.id()),
                ExtensionFinder::estimator);
        List<Extension<Importer>> importers =
                find("importer", offers.apply(Importer.class), Set.of(), ExtensionFinder::importer);
        List<Extension<Section>> sections =
                find("section", offers.apply(Section.class), Set.of(), ExtensionFinder::section);
        return new Extensions(
                models,
                estimators,
                importers,
                sections,
                Stream.concat(earlier.stream(), skipped.stream().map(Skipped::problem))
                        .toList());
    }

    /** What {@link #find} could not use. */
    public List<Skipped> skipped() {
        return List.copyOf(skipped);
    }

    private <T> List<Extension<T>> find(
            String kind, List<Offer> offered, Set<String> reserved, Examination<T> examination) {
        Map<String, Extension<T>> found = new LinkedHashMap<>();
        for (Offer offer : offered.stream().sorted(Offer.ORDER).toList()) {
            try {
                Callable<Extension<T>> examined =
                        () -> examination.of(offer.creator().call(), offer.provider());
                Extension<T> extension =
                        offer.provider().builtIn() ? examined.call() : TimeLimit.call(offer.location(), examined);
                if (extension.id() == null
                        || !ID.matcher(extension.id()).matches()
                        || reserved.contains(extension.id())) {
                    throw new Refusal("its id '" + extension.id() + "' is not allowed");
                }
                Extension<T> holder = found.putIfAbsent(extension.id(), extension);
                if (holder != null) {
                    throw new Refusal("it reuses the id '" + extension.id() + "', which belongs to " + holder.bundle());
                }
            } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
                skipped.add(new Skipped(kind, offer, Causes.describe(e)));
            }
        }
        return List.copyOf(found.values());
    }

    private static Extension<NetworkModel> model(Object service, Provider provider) {
        NetworkModel model =
                switch (service) {
                    case ErrorModel own when provider.builtIn() -> new PlainModel(own);
                    case NetworkModel bindable -> bindable;
                    default -> new RememberingModel((ErrorModel) service);
                };
        KnownModel known = new KnownModel(
                model.id(), Names.printable(model.description()), OptionForm.distinct(model.options()), model);
        return new Extension<>(known.id(), known.description(), provider, known);
    }

    private static Extension<Estimator> estimator(Object service, Provider provider) {
        Estimator estimator = (Estimator) service;
        KnownEstimator known = new KnownEstimator(
                estimator.id(),
                Names.printable(estimator.description()),
                OptionForm.distinct(estimator.options()),
                () -> estimator);
        return new Extension<>(known.id(), known.description(), provider, known);
    }

    private static Extension<Importer> importer(Object service, Provider provider) {
        Importer importer = (Importer) service;
        return new Extension<>(importer.id(), Names.printable(importer.description()), provider, importer);
    }

    private static Extension<Section> section(Object service, Provider provider) {
        Section section = provider.builtIn() ? (Section) service : new ContributedSection((Section) service, provider);
        return new Extension<>(section.id(), section.title(), provider, section);
    }
}
