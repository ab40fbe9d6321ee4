package org.blr.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.DoubleBuffer;
import org.blr.model.rows.Displacements;
import org.blr.model.study.Study;
import org.blr.model.study.SubtractedSeries;

/** The subtracted series of a study, each as a count, its epochs, and its east, north and up at each. */
final class DisplacementsBinary {
    private DisplacementsBinary() {}

    static void write(Study study, DataOutputStream out) throws IOException {
        for (SubtractedSeries series : study.getSubtractedSeries()) {
            Displacements values = series.getDisplacements();
            out.writeInt(values.size());
            for (int i = 0; i < values.size(); i++) {
                out.writeDouble(values.epochMjd(i));
            }
            for (int i = 0; i < 3 * values.size(); i++) {
                out.writeDouble(values.localMm(i / 3, i % 3));
            }
        }
    }

    static Study read(Study study, DataInputStream in) throws IOException {
        for (SubtractedSeries series : study.getSubtractedSeries()) {
            int size = in.readInt();
            DoubleBuffer values = RunsBinary.records(in, size, 4 * Double.BYTES).asDoubleBuffer();
            double[] epochsMjd = new double[size];
            double[] localMm = new double[3 * size];
            values.get(epochsMjd).get(localMm);
            try {
                series.setDisplacements(new Displacements(epochsMjd, localMm));
            } catch (IllegalArgumentException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
        return study;
    }
}
