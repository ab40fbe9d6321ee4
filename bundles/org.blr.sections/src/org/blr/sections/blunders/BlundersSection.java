package org.blr.sections.blunders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.fit.result.Estimate;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.results.Blunder;
import org.blr.results.Blunders;
import org.blr.results.BreakFindings;
import org.blr.results.Diagnosis;
import org.blr.results.StationRank;
import org.blr.sections.common.Fields;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.osgi.service.component.annotations.Component;

/** The blunders, and what the answer would be without them. It speaks only where they matter. */
@Component(property = "service.ranking:Integer=91")
public final class BlundersSection implements Section {
    private static final int MOST_NAMED = 3;

    /** A blunder with less than this share of the largest one's squared residuals is counted, but not named. */
    private static final double LEAST_SHARE = 0.2;

    @Override
    public String id() {
        return "blunders";
    }

    @Override
    public String title() {
        return "Blunders";
    }

    @Override
    public List<String> sentences(Findings findings) {
        return Statement.sentences(effect(findings));
    }

    @Override
    public List<Table> tables(Findings findings) {
        return List.of(BlunderTables.of(findings.part(Blunders.class)));
    }

    @Override
    public List<Table> brief(Findings findings) {
        return findings.part(Diagnosis.class).withoutBlunders().isPresent() ? tables(findings) : List.of();
    }

    @Override
    public Map<String, Object> values(Findings findings) {
        return Map.of(
                "without_blunders",
                findings.part(Diagnosis.class)
                        .withoutBlunders()
                        .map(without -> Fields.of(
                                        "lengths", findings.part(Blunders.class).lengths())
                                .and("sigma_h_mm", value(without, "sigma_h_mm"))
                                .and("sigma_v_mm", value(without, "sigma_v_mm"))
                                .and("worst_station", without.worst().map(StationRank::station))));
    }

    private static Optional<Double> value(Diagnosis.WithoutBlunders without, String key) {
        return without.fit().flatMap(fit -> fit.estimate(key)).map(Estimate::value);
    }

    public static Optional<Statement> effect(Findings findings) {
        Blunders blunders = findings.part(Blunders.class);
        return findings.part(Diagnosis.class).withoutBlunders().map(without -> {
            List<String> changes = new ArrayList<>();
            changes.add(without.fit().map(Words::withIntervals).orElse("there is no fit"));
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
                        .map(own -> Text.count(own.size(), own.getFirst().isStation() ? "position" : "length") + " of "
                                + own.getFirst().name())
                        .collect(Collectors.joining(", "))
                + (more == 0 ? "" : " and " + more + " smaller");
    }

    /** The search takes the shorter side of a step for blunders. */
    private static String step(Findings findings) {
        String largest = findings.part(Blunders.class).counting().getFirst().name();
        return findings.part(BreakFindings.class).suggested().stream()
                        .anyMatch(suggested ->
                                largest.equals(suggested.station()) || largest.equals(suggested.baseline()))
                ? " But first declare the suggested break: those of " + largest + " may be one side of a step."
                : "";
    }
}
