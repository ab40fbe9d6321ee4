package org.blr.tests.commands;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;

/** Eight simulated stations that observe weekly, with errors of 2 and 6 mm. */
abstract class WeeklyNetwork extends InFolder {
    static final List<String> NAMES = List.of("ALPHA", "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT", "GOLF", "HOTEL");
    static final double[][] GLOBAL = {
        {49, 13}, {22, -160}, {-29, 115}, {-26, 28}, {79, 12}, {36, 140}, {-4, -38}, {43, -71}
    };
    static final double[][] REGIONAL = {
        {36, 140}, {35, 139}, {25, 103}, {43, 87}, {22, -160}, {-29, 115}, {-43, 147}, {31, 121}
    };

    /** One position as it is simulated, which a test may change. */
    static final class Made {
        int week;
        String name;
        double[] mm;
        double sigmaMm = 3.5;

        void scaleErrors(double factor) {
            Arrays.setAll(mm, axis -> factor * mm[axis]);
        }
    }

    Path weeks(int from, int to, Consumer<Made> change) throws IOException {
        return weeks(from, to, GLOBAL, change);
    }

    /** A week's errors are the same in every file. */
    Path weeks(int from, int to, double[][] places, Consumer<Made> change) throws IOException {
        StringBuilder table = new StringBuilder("session,epoch,station,x_m,y_m,z_m,sx_mm,sy_mm,sz_mm\n");
        for (int week = from; week < to; week++) {
            SplittableRandom random = new SplittableRandom(week).split();
            for (int k = 0; k < places.length; k++) {
                Made made = new Made();
                made.week = week;
                made.name = NAMES.get(k);
                made.mm =
                        new double[] {2 * random.nextGaussian(), 2 * random.nextGaussian(), 6 * random.nextGaussian()};
                change.accept(made);
                Position home = Position.geodetic(Math.toRadians(places[k][1]), Math.toRadians(places[k][0]));
                Position at = home;
                for (int axis = 0; axis < 3; axis++) {
                    at = at.plus(home.localAxes()[axis].times(made.mm[axis] / 1000));
                }
                table.append(String.format(
                        Locale.ROOT,
                        "W%03d,%s,%s,%.5f,%.5f,%.5f,%7$s,%7$s,%7$s\n",
                        week,
                        Epochs.iso(58849.5 + 7 * week),
                        made.name,
                        at.xM(),
                        at.yM(),
                        at.zM(),
                        made.sigmaMm));
            }
        }
        return write("weeks-" + from + "-" + to + ".csv", table.toString());
    }

    Path year() throws IOException {
        return weeks(0, 52, made -> {});
    }

    Path asLengths(Path positions) throws IOException {
        return write(
                "lengths-" + positions.getFileName(),
                Cli.run("lengths", positions, "--max-sigma=9999").out());
    }

    static JsonObject check(int status, Object... arguments) {
        return JsonParser.parseString(Cli.run(Stream.concat(Stream.of("check", "--format=json"), Stream.of(arguments))
                                .toArray())
                        .failed(status)
                        .out())
                .getAsJsonObject();
    }

    static String cause(JsonObject answer) {
        JsonObject session = Json.list(answer, "checked").getLast();
        return session.get("cause").getAsString()
                + session.get("candidates").toString().replace("\"", "");
    }

    static List<String> events(JsonObject answer) {
        return Json.list(answer, "events").stream()
                .map(event -> Json.text(event, "kind") + " "
                        + (event.get("station").isJsonNull() ? "-" : Json.text(event, "station")) + " "
                        + Json.text(event, "session"))
                .toList();
    }

    static Consumer<Made> raised(double mm, int from, int to) {
        return made -> made.mm[2] += made.name.equals("DELTA") && made.week >= from && made.week < to ? mm : 0;
    }
}
