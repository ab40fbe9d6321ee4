package org.blr.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.blr.fit.engine.Fit;
import org.blr.fit.engine.Observations;

/**
 * How a station's baselines stand to the curve of the whole network.
 *
 * @param ratio the root mean square of their WRMS over the curve
 */
public record StationScore(String station, double ratio) {
    /** In order of name. */
    static List<StationScore> of(Fit curve) {
        Observations data = curve.data();
        List<String> stations = data.network().stations();
        double[][] sums = new double[stations.size()][2];
        for (int row : stations.isEmpty() ? new int[0] : data.usableRows(curve.quantity())) {
            double weight = Math.max(1, data.degreesOfFreedom()[row]);
            double ratio = data.observedMm(curve.quantity(), row) / curve.expectedMm(row);
            for (int station : new int[] {data.baselines()[row].station1(), data.baselines()[row].station2()}) {
                sums[station][0] += weight;
                sums[station][1] += weight * ratio * ratio;
            }
        }
        return IntStream.range(0, sums.length)
                .filter(i -> sums[i][0] > 0)
                .mapToObj(i -> new StationScore(stations.get(i), Math.sqrt(sums[i][1] / sums[i][0])))
                .toList();
    }
}
