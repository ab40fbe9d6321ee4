package org.blr.study.load;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.blr.model.rows.RunRows;
import org.blr.model.study.Run;
import org.blr.model.study.SourceFile;

/**
 * A run as its numbers identify it, under any name and in any file.
 *
 * @param sum of the bits of all its values, whatever their order
 */
record RunFingerprint(double epochMjd, Double solvedAtMjd, long sum) {
    static RunFingerprint of(Run run) {
        return upTo(Integer.MAX_VALUE, run);
    }

    /** What it would be if the file ended with this line. */
    static RunFingerprint upTo(int lastLine, Run run) {
        RunRows rows = run.getRows();
        LongStream lengths = IntStream.range(0, rows.lengths())
                .filter(i -> rows.line(i) <= lastLine)
                .mapToLong(
                        i -> 31 * Double.doubleToLongBits(rows.lengthMm(i)) + Double.doubleToLongBits(rows.sigmaMm(i)));
        LongStream positions = rows.positions().stream()
                .filter(read -> read.line() <= lastLine)
                .mapToLong(read -> read.position().hashCode());
        // Mixed first, or else two opposite changes would cancel.
        long sum = LongStream.concat(lengths, positions)
                .map(bits -> new SplittableRandom(bits).nextLong())
                .sum();
        return new RunFingerprint(run.getEpochMjd(), run.getSolvedAtMjd(), sum);
    }

    /** Each with the file that has it. */
    static Map<RunFingerprint, SourceFile> in(List<SourceFile> files) {
        Map<RunFingerprint, SourceFile> all = new HashMap<>();
        files.forEach(file -> file.getRuns().forEach(run -> all.put(of(run), file)));
        return all;
    }
}
