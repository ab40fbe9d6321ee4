package org.blr.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Epochs;
import org.blr.base.support.Failures;
import org.blr.base.support.Text;
import org.blr.io.text.Limits;
import org.blr.report.Table;
import org.blr.report.text.CsvWriter;
import org.blr.simulation.Campaign;
import org.blr.simulation.SimulatedSession;
import org.blr.simulation.SimulatedSession.Observed;
import org.blr.simulation.SinexWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Seeded sessions with known errors, as tables or SINEX.")
final class SimulateCommand implements Callable<Integer> {
    /** SINEX writes years with two digits, and reads those above 50 as 19xx. */
    private static final double END_OF_2050_MJD = 70172;

    enum Form {
        LENGTHS,
        CSV,
        POSITIONS,
        SINEX,
        NORMALS,
        SOLVE
    }

    private record Length(String station1, String station2, double lengthMm, double sigmaMm) {}

    @Mixin
    CampaignOptions truth = new CampaignOptions();

    @Option(
            names = {"--as", "--format"},
            paramLabel = "FORM",
            description =
                    "A table of lengths (the default, also called csv) or positions; or a SINEX for each session: sinex with covariance, normals with datum-free normal equations, or solve with both.")
    Form form = Form.LENGTHS;

    @Option(
            names = "--parameters",
            paramLabel = "N",
            description = "In each SINEX; radio sources make up what the stations leave. Default: 200.")
    int parameters = 200;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write files into this folder. Default: standard output.")
    Path folder;

    @Option(names = "--gzip", description = "Compress the files.")
    boolean gzip;

    private final Console console;

    SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        WrongCallException.require(
                parameters >= 0 && parameters <= Limits.SOLVED_PARAMETERS,
                "--parameters must be from 0 to " + Limits.SOLVED_PARAMETERS);
        WrongCallException.require(folder != null || !gzip, "--gzip needs --out");
        Campaign campaign = truth.campaign(console);
        int sessions = campaign.schedule().sessions();
        boolean sinex = form.compareTo(Form.SINEX) >= 0;
        WrongCallException.require(
                !sinex
                        || campaign.stations().stream()
                                        .allMatch(station -> station.name().length() <= 8)
                                && campaign.session(sessions - 1).epochMjd() < END_OF_2050_MJD - 1,
                "SINEX holds station names of up to 8 characters, and years up to 2050");
        if (folder == null) {
            write(campaign, 0, sessions, console.out());
            return 0;
        }
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, sinex ? sessions : 1).parallel().forEach(index -> {
            writeFile(
                    campaign,
                    index,
                    sinex ? index + 1 : sessions,
                    sinex
                            ? campaign.session(index).name().toLowerCase(Locale.ROOT) + ".snx"
                            : "simulated-" + (form == Form.POSITIONS ? "positions" : "lengths") + ".csv");
            console.update("Simulating", done.incrementAndGet(), sessions);
        });
        console.say("wrote " + Text.count(sessions, "simulated session") + " of "
                + campaign.stations().size() + " stations into " + folder);
        return 0;
    }

    private void writeFile(Campaign campaign, int from, int to, String name) {
        Path file = folder.resolve(name + (gzip ? ".gz" : ""));
        try {
            Files.createDirectories(folder);
            try (OutputStream stored = Files.newOutputStream(file);
                    Writer out = new BufferedWriter(
                            new OutputStreamWriter(
                                    gzip ? new GZIPOutputStream(stored, 1 << 16) : stored, StandardCharsets.UTF_8),
                            1 << 16)) {
                write(campaign, from, to, out);
            }
        } catch (IOException e) {
            throw new UnusableInputException(file + ": " + Failures.describe(e), e);
        }
    }

    private void write(Campaign campaign, int from, int to, Writer out) throws IOException {
        for (int index = from; index < to; index++) {
            SimulatedSession session = campaign.session(index);
            if (form.compareTo(Form.SINEX) >= 0) {
                new SinexWriter(session, parameters, SinexWriter.Form.valueOf(form.name()), out).write();
            } else if (index == from) {
                CsvWriter.write(table(session), out);
            } else {
                CsvWriter.writeRows(table(session), out);
            }
        }
    }

    private Table table(SimulatedSession session) {
        if (form == Form.POSITIONS) {
            Table.Builder<Observed> table = start(session, session.stations()).text("station", null, Observed::name);
            IntStream.range(0, 3)
                    .forEach(axis -> table.number(
                            "xyz".charAt(axis) + "_m",
                            null,
                            0,
                            station -> station.position().toArray()[axis]));
            IntStream.range(0, 3)
                    .forEach(axis -> table.number(
                            "s" + "xyz".charAt(axis) + "_mm",
                            null,
                            0,
                            station -> station.sigmaMm(SimulatedSession.AXES.get(axis))));
            return table.build();
        }
        List<Length> lengths = new ArrayList<>();
        session.forEachLength((station1, station2, lengthMm, sigmaMm) ->
                lengths.add(new Length(station1, station2, lengthMm, sigmaMm)));
        return start(session, lengths)
                .text("station1", null, Length::station1)
                .text("station2", null, Length::station2)
                .number("length_m", null, 0, length -> length.lengthMm() / 1000)
                .number("sigma_mm", null, 0, Length::sigmaMm)
                .build();
    }

    private static <T> Table.Builder<T> start(SimulatedSession session, List<T> rows) {
        String epoch = Epochs.iso(session.epochMjd());
        return Table.of("simulated", "", rows)
                .text("session", null, row -> session.name())
                .text("epoch", null, row -> epoch);
    }
}
