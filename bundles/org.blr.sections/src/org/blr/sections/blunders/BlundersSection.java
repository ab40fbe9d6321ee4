package org.blr.sections.blunders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.blr.base.support.Text;
import org.blr.fit.result.Estimate;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.results.Blunder;
import org.blr.results.Blunders;
import org.blr.results.Diagnosis;
import org.blr.results.SolutionFindings;
import org.blr.results.StationRank;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Fields;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.blr.sections.fits.FitSentences;
import org.osgi.service.component.annotations.Component;

/** The blunders, and what the answer would be without them. It speaks only where they matter. */
@Component(service = Section.class, property = "service.ranking:Integer=91")
public final class BlundersSection extends BuiltInSection {
    private static final int MOST_NAMED = 3;

    /** A blunder with less than this share of the largest one's squared residuals is counted, but not named. */
    private static final double LEAST_SHARE = 0.2;

    public BlundersSection() {
        super("blunders", "Blunders");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        return Statement.sentences(effect(findings));
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return List.of(BlunderTables.of(findings.blunders()));
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        return findings.diagnosis().withoutBlunders().isPresent() ? tables(findings) : List.of();
    }

    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        return Map.of(
                "without_blunders",
                findings.diagnosis()
                        .withoutBlunders()
                        .map(without -> Fields.of("lengths", findings.blunders().lengths())
                                .and("sigma_h_mm", value(without, "sigma_h_mm"))
                                .and("sigma_v_mm", value(without, "sigma_v_mm"))
                                .and(
                                        "model",
                                        without.fit().map(fit -> fit.model().id()))
                                .and("worst_station", without.worst().map(StationRank::station))));
    }

    private static Optional<Double> value(Diagnosis.WithoutBlunders without, String key) {
        return without.fit().flatMap(fit -> fit.estimate(key)).map(Estimate::value);
    }

    public static Optional<Statement> effect(SolutionFindings findings) {
        Blunders blunders = findings.blunders();
        return findings.diagnosis().withoutBlunders().map(without -> {
            List<String> changes = new ArrayList<>();
            changes.add(without.fit()
                    .map(fit -> Words.withIntervals(fit) + FitSentences.unaskedModel(findings.analysis(), fit))
                    .orElse("there is no fit"));
            Optional<String> worst = without.worst().map(StationRank::station);
            if (!worst.equals(findings.worstStation())) {
                changes.add(worst.map(name -> "the worst station is " + name).orElse("no station stands out"));
            }
            String lengths = Text.count(blunders.lengths(), "length");
            return new Statement(
                    "Without blunders",
                    without.fit().map(Words::brief).orElse(changes.getLast()),
                    "Blunders matter: " + named(blunders.counting()) + "; " + lengths + " in all. Without them "
                            + String.join(", and ", changes) + ". --outliers " + Text.plain(Blunders.FACTOR)
                            + " leaves them out."
                            + step(findings),
                    Optional.of(
                            BlunderTables.subject(blunders, blunders.counting().getFirst())));
        });
    }

    /** As in "3 positions of A, 1 length of B/C, and 4 more", beginning with the one that has the largest. */
    private static String named(List<Blunder> blunders) {
        double leastSquares = LEAST_SHARE * blunders.getFirst().squares();
        List<List<Blunder>> named = blunders.stream()
                .collect(Collectors.groupingBy(Blunder::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(own -> own.getFirst().squares() >= leastSquares)
                .limit(MOST_NAMED)
                .toList();
        int more = blunders.size() - named.stream().mapToInt(List::size).sum();
        return named.stream()
                        .map(own -> switch (own.getFirst().cause()) {
                            case STATION ->
                                Text.count(own.size(), "position") + " of "
                                        + own.getFirst().name();
                            case SCALE -> "the scale of " + own.getFirst().name();
                            case SESSION -> "all of " + own.getFirst().name();
                            case ONE_OF ->
                                Text.count(own.getFirst().lengths(), "length") + " of "
                                        + own.getFirst().name();
                            case LENGTH ->
                                Text.count(own.size(), "length") + " of "
                                        + own.getFirst().name();
                        })
                        .collect(Collectors.joining(", "))
                + (more == 0 ? "" : " and " + more + " smaller");
    }

    /** The search takes the shorter side of a step for blunders. */
    private static String step(SolutionFindings findings) {
        String largest = findings.blunders().counting().getFirst().name();
        return findings.breakFindings().suggested().stream()
                        .anyMatch(suggested ->
                                largest.equals(suggested.station()) || largest.equals(suggested.baseline()))
                ? " But first declare the suggested break: those of " + largest + " may be one side of a step."
                : "";
    }
}
