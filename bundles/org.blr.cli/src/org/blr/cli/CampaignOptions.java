package org.blr.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.text.NumberScanner;
import org.blr.simulation.Campaign;
import org.blr.simulation.Networks;
import org.blr.simulation.StationTruth;
import org.blr.study.catalog.CatalogueKind;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.catalog.Catalogues;
import picocli.CommandLine.Option;

/** The truth behind a simulation. */
final class CampaignOptions {
    private static final int MOST_SESSIONS = 999_999;

    @Option(
            names = "--network",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Stations by name, cont05, cont17, or a number of them spread over the globe. Default: all of --stations, or else cont05.")
    List<String> network = new ArrayList<>();

    @Option(
            names = "--stations",
            paramLabel = "FILE",
            description = "Positions: a reference-frame SINEX, or lines of STATION X Y Z.")
    List<Path> stationFiles = new ArrayList<>();

    @Option(names = "--sessions", paramLabel = "N", description = "The number of sessions. Default: 15.")
    int sessions = 15;

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description = "The start of the first session. Default: 2005-09-12T17:00.")
    String start;

    @Option(
            names = "--interval",
            paramLabel = "DAYS",
            description = "The days from one session to the next. Default: 1.")
    double intervalDays = 1;

    @Option(names = "--sigma-h", paramLabel = "MM", description = "The horizontal error of each station. Default: 2.")
    double horizontalMm = 2;

    @Option(names = "--sigma-v", paramLabel = "MM", description = "The vertical error of each station. Default: 6.")
    double verticalMm = 6;

    @Option(
            names = "--station-error",
            paramLabel = "NAME=H,V",
            description = "One station's own errors, in mm; repeatable, as are the next three.")
    List<String> errors = new ArrayList<>();

    @Option(names = "--velocity", paramLabel = "NAME=E,N,U", description = "A station's motion, in mm per year.")
    List<String> velocities = new ArrayList<>();

    @Option(
            names = "--annual",
            paramLabel = "NAME=E,N,U",
            description = "The amplitudes of a station's annual motion, in mm.")
    List<String> annuals = new ArrayList<>();

    @Option(names = "--step", paramLabel = "NAME@DATE=E,N,U", description = "A break, in mm.")
    List<String> steps = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "SHARE",
            description = "The chance that a station misses a session. Default: 0.")
    double missing;

    @Option(
            names = "--formal-ratio",
            paramLabel = "R",
            description = "The formal errors over the true ones. Default: 1.")
    double formalRatio = 1;

    @Option(
            names = "--formal-spread",
            paramLabel = "S",
            description = "The log-normal scatter of the formal errors between sessions. Default: 0.")
    double formalSpread;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random numbers. Default: 1.")
    long seed = 1;

    @Option(
            names = "--variant",
            paramLabel = "N",
            description = "Another solution of the same sessions, to compare. Default: 0.")
    int variant;

    @Option(
            names = "--own-noise",
            paramLabel = "SHARE",
            description = "The share of the variance that variants do not have in common. Default: 0.1.")
    double ownShare = 0.1;

    Campaign campaign(Console console) {
        WrongCallException.require(
                sessions >= 1 && sessions <= MOST_SESSIONS && intervalDays > 0,
                "--sessions must be from 1 to " + MOST_SESSIONS + ", and --interval positive");
        WrongCallException.require(
                DoubleStream.of(horizontalMm, verticalMm, formalSpread, variant)
                                .allMatch(value -> value >= 0 && Double.isFinite(value))
                        && formalRatio > 0
                        && Double.isFinite(formalRatio),
                "errors, --formal-spread and --variant must not be negative, and --formal-ratio must be positive");
        WrongCallException.require(
                missing >= 0 && missing < 1 && ownShare >= 0 && ownShare <= 1,
                "--missing and --own-noise are shares, from 0 to 1");
        double startMjd = start == null
                ? Campaign.Schedule.CONT05_START_MJD
                : SettingsOptions.epoch("--start", start, Epochs::parseStart);
        WrongCallException.require(
                Epochs.isPlausible(startMjd + sessions * intervalDays),
                "the sessions would run past the year 2150; shorten --interval");
        Catalogues read = CatalogueLoader.load(Map.of(CatalogueKind.STATIONS, stationFiles));
        console.tell(read.problems());
        Map<String, Position> sites = Catalogues.places(read.content());
        List<String> usual = sites.isEmpty() ? List.of("cont05") : List.copyOf(sites.keySet());
        return withStations(Campaign.uniform(
                Networks.of(network.isEmpty() ? usual : network, sites),
                horizontalMm,
                verticalMm,
                new Campaign.Schedule(sessions, startMjd, intervalDays, missing),
                new Campaign.Noise(seed, formalRatio, formalSpread, variant, ownShare)));
    }

    private Campaign withStations(Campaign uniform) {
        Campaign campaign = uniform;
        for (String text : errors) {
            double[] mm = errorsMm(text);
            campaign = campaign.with(station(text), station -> station.withErrors(mm[0], mm[1]));
        }
        for (String text : velocities) {
            double[] mmPerYear = numbers("--velocity", text, 3);
            campaign = campaign.with(station(text), station -> station.withVelocity(mmPerYear));
        }
        for (String text : annuals) {
            double[] mm = numbers("--annual", text, 3);
            campaign = campaign.with(station(text), station -> station.withAnnual(mm));
        }
        for (String text : steps) {
            WrongCallException.require(text.matches("[^=]+@[^=]+=.*"), "--step takes NAME@DATE=E,N,U");
            StationTruth.Jump jump = new StationTruth.Jump(
                    SettingsOptions.epoch("--step", text.split("[@=]")[1], Epochs::parseStart),
                    numbers("--step", text, 3));
            campaign = campaign.with(station(text), station -> station.withJump(jump));
        }
        return campaign;
    }

    /** The horizontal and vertical error of a --station-error. */
    static double[] errorsMm(String text) {
        double[] mm = numbers("--station-error", text, 2);
        WrongCallException.require(mm[0] >= 0 && mm[1] >= 0, "--station-error must not be negative");
        return mm;
    }

    static String station(String text) {
        return Names.station(text.split("[@=]", 2)[0]);
    }

    private static double[] numbers(String flag, String text, int count) {
        double[] values = Arrays.stream(text.substring(text.indexOf('=') + 1).split(","))
                .mapToDouble(NumberScanner::parse)
                .toArray();
        WrongCallException.require(
                text.contains("=")
                        && values.length == count
                        && Arrays.stream(values).allMatch(Double::isFinite),
                flag + " takes a station, an equals sign and " + count + " numbers with commas between, not '" + text
                        + "'");
        return values;
    }
}
