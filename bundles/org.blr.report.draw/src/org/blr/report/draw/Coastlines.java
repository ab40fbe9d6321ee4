package org.blr.report.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Natural Earth's land at 1:110 million. The resource says where it is from, and in what form. */
final class Coastlines {
    private static final double STEPS_PER_DEGREE = 20;
    private static final double FINEST_PX = 2.5;
    private static final List<Shore> SHORES = read();

    /**
     * @param line longitudes and latitudes in turn
     * @param area the line, closed through the pole if it goes round it
     */
    private record Shore(boolean isLand, double[] line, double[] area) {}

    private Coastlines() {}

    static void paint(Surface surface, Projection projection, Palette palette) {
        Pen pen = Pen.solid(palette.coast(), 0.6);
        for (Shore shore : SHORES) {
            List<double[]> areas = seen(shore.area(), projection);
            areas.forEach(area -> surface.fill(area, shore.isLand() ? palette.land() : palette.ground()));
            (shore.line() == shore.area() ? areas : seen(shore.line(), projection))
                    .forEach(line -> surface.stroke(line, pen));
        }
    }

    private static List<double[]> seen(double[] degrees, Projection projection) {
        return projection.pixels(degrees).stream()
                .map(line -> Polylines.coarse(line, FINEST_PX))
                .toList();
    }

    private static List<Shore> read() {
        try (InputStream in = Coastlines.class.getResourceAsStream("coastlines.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> shore(line.split(" ")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Shore shore(String[] words) {
        int count = words.length - 1;
        double[] line = new double[count];
        int[] steps = new int[2];
        for (int i = 0; i < count; i++) {
            steps[i % 2] += Integer.parseInt(words[i + 1]);
            line[i] = steps[i % 2] / STEPS_PER_DEGREE;
        }
        boolean roundsPole = Math.abs(line[count - 2] - line[0]) > Projection.TURN_DEG / 2;
        double[] area = roundsPole
                ? DoubleStream.concat(
                                Arrays.stream(line),
                                DoubleStream.of(line[count - 2], -90, line[0], -90, line[0], line[1]))
                        .toArray()
                : line;
        return new Shore(words[0].equals("land"), line, area);
    }
}
