package org.blr.results.groups;

import java.util.List;
import org.blr.numerics.Holm;
import org.blr.results.compare.Verdict;
import org.blr.results.positions.PositionErrors;

/**
 * A station that observed in both of two groups.
 *
 * @param positions its errors in the first group and in the second; none unless both groups determine them
 * @param errorMm its 3-D error if it has those, and else the WRMS of its baselines that both groups have
 * @param correctedPValue allowing for the other stations of the two groups
 */
public record SharedStation(String station, List<PositionErrors> positions, Contrast errorMm, double correctedPValue) {
    public boolean fromPositions() {
        return !positions.isEmpty();
    }

    public SharedStation among(Holm tests) {
        return new SharedStation(station, positions, errorMm, tests.corrected(errorMm.pValue()));
    }

    public Verdict correctedVerdict() {
        return errorMm.verdict().allowingFor(correctedPValue);
    }
}
