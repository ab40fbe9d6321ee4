package org.blr.study.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Run;

/**
 * The lengths from one station to its partners, growing in order of session. They are parted into baselines only at the
 * end, since a session would otherwise write to thousands of places in memory.
 */
final class StationLengths {
    private static final int FIRST_BLOCK = 8;
    private static final int LARGEST_BLOCK = 512;

    /** Blocks are added, where one array would be copied each time that it grew. */
    private static final class Block {
        private final int[] partners;
        private final int[] sessions;
        private final double[] lengthsMm;
        private final double[] sigmasMm;
        private final Run[] runs;
        private final int[] lines;
        private int size;

        Block(int capacity) {
            partners = new int[capacity];
            sessions = new int[capacity];
            lengthsMm = new double[capacity];
            sigmasMm = new double[capacity];
            runs = new Run[capacity];
            lines = new int[capacity];
        }

        void add(int session, int partner, double lengthMm, double sigmaMm, Run run, int line) {
            partners[size] = partner;
            sessions[size] = session;
            lengthsMm[size] = lengthMm;
            sigmasMm[size] = sigmaMm;
            runs[size] = run;
            lines[size++] = line;
        }
    }

    private final List<Block> blocks = new ArrayList<>();
    private final BitSet partnersInSession = new BitSet();
    private Block last = new Block(0);
    private int lastSession = -1;

    /** The run that has given this length already. No later session may have been added. */
    Optional<Run> runOf(int session, int partner) {
        if (session == lastSession && partnersInSession.get(partner)) {
            for (Block block : blocks.reversed()) {
                for (int i = block.size - 1; i >= 0; i--) {
                    if (block.partners[i] == partner) {
                        return Optional.of(block.runs[i]);
                    }
                }
            }
        }
        return Optional.empty();
    }

    void add(int session, int partner, double lengthMm, double sigmaMm, Run run, int line) {
        if (session != lastSession) {
            lastSession = session;
            partnersInSession.clear();
        }
        partnersInSession.set(partner);
        if (last.size == last.partners.length) {
            last = new Block(Math.clamp(2L * last.size, FIRST_BLOCK, LARGEST_BLOCK));
            blocks.add(last);
        }
        last.add(session, partner, lengthMm, sigmaMm, run, line);
    }

    /** @param stations one more than the largest number of a partner */
    void forEachPartner(int stations, ObjIntConsumer<LengthSeries> consumer) {
        int[] counts = new int[stations];
        for (Block block : blocks) {
            for (int i = 0; i < block.size; i++) {
                counts[block.partners[i]]++;
            }
        }
        Block[] own = new Block[stations];
        Arrays.setAll(own, partner -> counts[partner] > 0 ? new Block(counts[partner]) : null);
        for (Block block : blocks) {
            for (int i = 0; i < block.size; i++) {
                int partner = block.partners[i];
                own[partner].add(
                        block.sessions[i],
                        partner,
                        block.lengthsMm[i],
                        block.sigmasMm[i],
                        block.runs[i],
                        block.lines[i]);
            }
        }
        for (int partner = 0; partner < stations; partner++) {
            Block one = own[partner];
            if (one != null) {
                consumer.accept(
                        new LengthSeries(one.sessions, one.lengthsMm, one.sigmasMm, one.runs, one.lines), partner);
            }
        }
    }
}
