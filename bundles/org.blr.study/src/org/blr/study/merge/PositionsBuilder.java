package org.blr.study.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.base.Position;
import org.blr.model.rows.PositionSeries;
import org.blr.model.rows.ReadPosition;
import org.blr.model.study.Run;

/** The positions of one station, growing in order of session. */
final class PositionsBuilder {
    private record Entry(int session, Run run, ReadPosition read) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(int session, Run run, ReadPosition read) {
        entries.add(new Entry(session, run, read));
    }

    Optional<Position> latest() {
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.of(entries.getLast().read().position());
    }

    PositionSeries build() {
        int size = entries.size();
        int[] sessions = new int[size];
        double[] coordinatesM = new double[3 * size];
        double[] sigmasMm = new double[3 * size];
        Run[] runs = new Run[size];
        int[] lines = new int[size];
        for (int i = 0; i < size; i++) {
            Entry entry = entries.get(i);
            sessions[i] = entry.session();
            System.arraycopy(entry.read().position().toArray(), 0, coordinatesM, 3 * i, 3);
            System.arraycopy(entry.read().sigmasMm(), 0, sigmasMm, 3 * i, 3);
            runs[i] = entry.run();
            lines[i] = entry.read().line();
        }
        return new PositionSeries(sessions, coordinatesM, sigmasMm, runs, lines);
    }
}
