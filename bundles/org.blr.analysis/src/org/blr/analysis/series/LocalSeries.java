package org.blr.analysis.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import org.blr.base.Position;
import org.blr.model.rows.Displacements;

/** One model's displacements of one station, from all of that model's files, as a session sees them. */
final class LocalSeries {
    private static final double ROUNDING_DAYS = 0.01;
    private static final double HALF_DAY = 0.5 + ROUNDING_DAYS;

    /** The files of two years may share the days around New Year. */
    private static final double MOST_OVERLAP_DAYS = 2;

    /** A longer interval than this many times its neighbours is a hole, and is not bridged. */
    private static final double HOLE = 1.5;

    private double[] epochsMjd = {};
    private final List<Position> localMm = new ArrayList<>();

    private final SequencedSet<String> names = new LinkedHashSet<>();

    /**
     * What a model, or in older studies a file, has for the station.
     *
     * @param mayOverlap as a file may with the one before it. Models that overlap are known to differ.
     */
    record Part(String name, Displacements values, boolean mayOverlap) {}

    private LocalSeries() {}

    /** Parts that follow each other in time are one model, whatever their names. Those that cover the same time are several. */
    static List<LocalSeries> joined(List<Part> parts) {
        List<LocalSeries> models = new ArrayList<>();
        parts.stream()
                .filter(part -> part.values.size() > 0)
                .sorted(Comparator.comparingDouble(part -> part.values.epochMjd(0)))
                .forEach(part -> {
                    LocalSeries model = models.stream()
                            .filter(one -> one.isContinuedBy(part.values)
                                    && (part.mayOverlap || part.values.epochMjd(0) > one.endMjd()))
                            .findFirst()
                            .orElseGet(() -> {
                                models.add(new LocalSeries());
                                return models.getLast();
                            });
                    model.append(part.values);
                    model.names.add(part.name);
                });
        return models;
    }

    String name() {
        return names.size() == 1
                ? names.getFirst()
                : names.getFirst() + " followed by " + (names.size() > 2 ? "others up to " : "") + names.getLast();
    }

    boolean isSpliced() {
        return names.size() > 1;
    }

    double endMjd() {
        return epochsMjd[epochsMjd.length - 1];
    }

    private boolean isContinuedBy(Displacements file) {
        double endMjd = endMjd();
        return file.epochMjd(0) > Math.max(endMjd - MOST_OVERLAP_DAYS, (epochsMjd[0] + endMjd) / 2)
                && file.epochMjd(file.size() - 1) > endMjd;
    }

    private void append(Displacements file) {
        double[] longer = Arrays.copyOf(epochsMjd, epochsMjd.length + file.size());
        for (int i = 0; i < file.size(); i++) {
            if (localMm.isEmpty() || file.epochMjd(i) > longer[localMm.size() - 1]) {
                longer[localMm.size()] = file.epochMjd(i);
                localMm.add(new Position(file.localMm(i, 0), file.localMm(i, 1), file.localMm(i, 2)));
            }
        }
        epochsMjd = Arrays.copyOf(longer, localMm.size());
    }

    /** East, north and up in mm, over the day of a session with this middle. Empty where the model does not cover it. */
    Optional<Position> overDay(double mjd) {
        int before = lastUpTo(mjd);
        int nearest =
                before < 0 || before + 1 < epochsMjd.length && epochsMjd[before + 1] - mjd < mjd - epochsMjd[before]
                        ? before + 1
                        : before;
        double awayDays = Math.abs(epochsMjd[nearest] - mjd);
        if (Math.min(widthDays(nearest - 1), widthDays(nearest)) <= HALF_DAY) {
            return averaged(mjd).or(() -> Optional.of(localMm.get(nearest)).filter(value -> awayDays <= ROUNDING_DAYS));
        }
        double widthDays = widthDays(before);
        boolean bridged = Double.isFinite(widthDays)
                && widthDays <= HOLE * Math.min(widthDays(before - 1), widthDays(before + 1));
        if (awayDays <= HALF_DAY && !(bridged && widthDays <= 2 * HALF_DAY)) {
            return Optional.of(localMm.get(nearest));
        }
        return bridged ? Optional.of(between(before, mjd)) : Optional.empty();
    }

    /** Of a model with several values a day, which must cover half of the day or more. */
    private Optional<Position> averaged(double mjd) {
        Position sum = new Position(0, 0, 0);
        double days = 0;
        for (int k = Math.max(0, lastUpTo(mjd - 0.5)); k < epochsMjd.length && epochsMjd[k] < mjd + 0.5; k++) {
            if (widthDays(k) <= HALF_DAY) {
                double fromMjd = Math.max(epochsMjd[k], mjd - 0.5);
                double toMjd = Math.min(epochsMjd[k + 1], mjd + 0.5);
                sum = sum.plus(between(k, (fromMjd + toMjd) / 2).times(toMjd - fromMjd));
                days += toMjd - fromMjd;
            }
        }
        return days >= 1 - HALF_DAY ? Optional.of(sum.times(1 / days)) : Optional.empty();
    }

    /** −1 before the first epoch. */
    private int lastUpTo(double mjd) {
        int found = Arrays.binarySearch(epochsMjd, mjd);
        return found >= 0 ? found : -found - 2;
    }

    /** From one epoch to the next; infinite beyond the ends. */
    private double widthDays(int index) {
        return index >= 0 && index + 1 < epochsMjd.length
                ? epochsMjd[index + 1] - epochsMjd[index]
                : Double.POSITIVE_INFINITY;
    }

    private Position between(int index, double mjd) {
        double share = (mjd - epochsMjd[index]) / widthDays(index);
        return localMm.get(index).times(1 - share).plus(localMm.get(index + 1).times(share));
    }
}
