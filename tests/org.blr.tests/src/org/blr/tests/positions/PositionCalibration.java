package org.blr.tests.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.results.SolutionFindings;
import org.blr.results.StationRank;
import org.blr.results.compare.Change;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.Verdict;
import org.blr.results.positions.PositionErrors;
import org.blr.sections.Answer;
import org.blr.simulation.Campaign;
import org.blr.simulation.Campaign.Noise;
import org.blr.simulation.Campaign.Schedule;

/** Seeded campaigns with true errors of 2 and 6 mm and one station three times as poor, and how well positions find them. */
final class PositionCalibration {
    private static final double HORIZONTAL_MM = 2;
    private static final double VERTICAL_MM = 6;
    private static final double POOR = 3;

    private final SortedMap<String, Position> network;
    private final Schedule schedule;
    private final int campaigns;

    /** @param wrmsOverTruth of the plain WRMS, for comparison */
    record Accuracy(double meanOverTruth, double coverage, double wrmsOverTruth) {}

    /** One estimate of one component of one station. */
    record Draw(boolean poor, LocalAxis component, PositionErrors.Part found, double truthMm) {}

    PositionCalibration(SortedMap<String, Position> network, Schedule schedule, int campaigns) {
        this.network = network;
        this.schedule = schedule;
        this.campaigns = campaigns;
    }

    /** The poor station is another in each campaign. */
    private String poorStation(int seed) {
        return List.copyOf(network.keySet()).get(seed % network.size());
    }

    private Campaign campaign(int seed, double poorFactor) {
        return Campaign.uniform(network, HORIZONTAL_MM, VERTICAL_MM, schedule, Noise.seeded(seed))
                .with(
                        poorStation(seed),
                        station -> station.withErrors(poorFactor * HORIZONTAL_MM, poorFactor * VERTICAL_MM));
    }

    List<Draw> draws() {
        return IntStream.range(0, campaigns)
                .mapToObj(this::draws)
                .flatMap(List::stream)
                .toList();
    }

    private List<Draw> draws(int seed) {
        List<Draw> draws = new ArrayList<>();
        for (PositionErrors station :
                Simulated.positions(campaign(seed, POOR), Studies.empty()).errors()) {
            boolean poor = station.station().equals(poorStation(seed));
            for (LocalAxis component : LocalAxis.values()) {
                double truthMm = (poor ? POOR : 1) * (component == LocalAxis.UP ? VERTICAL_MM : HORIZONTAL_MM);
                draws.add(new Draw(poor, component, station.components().get(component.ordinal()), truthMm));
            }
        }
        return draws;
    }

    /** Of the errors that are called determined. */
    static Accuracy accuracy(List<Draw> draws, Predicate<Draw> which) {
        List<Draw> chosen = draws.stream()
                .filter(which)
                .filter(draw -> draw.found.sigma().isDetermined())
                .toList();
        return new Accuracy(
                mean(chosen, draw -> draw.found.sigma().valueMm() / draw.truthMm),
                mean(chosen, draw -> draw.found.sigma().interval().holds(draw.truthMm) ? 1 : 0),
                mean(chosen, draw -> draw.found.wrmsMm() / draw.truthMm));
    }

    private static double mean(List<Draw> draws, ToDoubleFunction<Draw> value) {
        return draws.stream().mapToDouble(value).average().orElseThrow();
    }

    /** The shares of the tests of one station and direction, and of the network's, that find the second solution's errors scaled. */
    double[] calledDifferent(double scale) {
        List<PositionChanges> all = IntStream.range(0, campaigns)
                .mapToObj(seed -> Simulated.difference(variant(seed, 0, 1), variant(seed, 1, scale))
                        .positions()
                        .orElseThrow())
                .toList();
        ToDoubleFunction<Change> found =
                change -> change.verdict() == Verdict.BETTER || scale == 1 && change.verdict() == Verdict.WORSE ? 1 : 0;
        return new double[] {
            all.stream()
                    .flatMap(changes -> changes.stations().stream())
                    .map(PositionChanges.OfAxis::change)
                    .mapToDouble(found)
                    .average()
                    .orElseThrow(),
            all.stream()
                    .flatMap(changes -> changes.network().stream())
                    .mapToDouble(found)
                    .average()
                    .orElseThrow()
        };
    }

    private Solution variant(int seed, int variant, double scale) {
        return Campaign.uniform(
                        network,
                        scale * HORIZONTAL_MM,
                        scale * VERTICAL_MM,
                        schedule,
                        new Noise(seed, 1, 0, variant, 0.1))
                .toSolution("simulated");
    }

    /** The shares of campaigns in which the poor station ranks first, in which it is named, in which any is, and in which a session is;
     * then those that get a suggested break, blunders that matter, and a disagreement of lengths and positions. */
    double[] named(double poorFactor, boolean withPositions) {
        double[] shares = new double[7];
        for (int seed = 0; seed < campaigns; seed++) {
            Campaign campaign = campaign(seed, poorFactor);
            SolutionFindings findings =
                    Simulated.findings(Simulated.placing(campaign, station -> withPositions), Studies.empty());
            boolean first = findings.stationFindings().ranks().stream()
                    .limit(1)
                    .map(StationRank::station)
                    .anyMatch(poorStation(seed)::equals);
            boolean any = findings.worstStation().isPresent();
            boolean[] outcomes = {
                first,
                first && any,
                any,
                findings.worstSession().isPresent(),
                !findings.breakFindings().suggested().isEmpty(),
                findings.diagnosis().withoutBlunders().isPresent(),
                Answer.of(findings).disagreement().isPresent()
            };
            Arrays.setAll(shares, k -> shares[k] + (outcomes[k] ? 1.0 / campaigns : 0));
        }
        return shares;
    }
}
