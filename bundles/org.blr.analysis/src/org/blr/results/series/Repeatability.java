package org.blr.results.series;

import java.util.function.ToDoubleFunction;
import org.blr.base.support.Names;
import org.blr.model.study.Settings;

/** One row of the baseline table. Only a measured one has sessions that a statistic can resample. */
public sealed interface Repeatability permits MeasuredRow, GivenRow {
    /** Null, as is station2, if the input names no stations. */
    String station1();

    String station2();

    double lengthMm();

    Scatter scatter();

    /** Null if the input names no stations. */
    default String name() {
        return station1() == null ? null : Names.baseline(station1(), station2());
    }

    default double lengthKm() {
        return lengthMm() / 1e6;
    }

    default double wrmsMm() {
        return scatter().wrmsMm();
    }

    default double formalMm() {
        return scatter().formalMm();
    }

    /** A figure of the series behind this row, or NaN if the row is given. */
    default double fromMotion(ToDoubleFunction<Motion> value) {
        return this instanceof MeasuredRow measured ? value.applyAsDouble(measured.motion()) : Double.NaN;
    }

    static boolean isTooLong(double lengthMm, Settings settings) {
        return settings.getMaxLengthKm() != null && lengthMm > 1e6 * settings.getMaxLengthKm();
    }

    /** For a table's cell: null if the input does not say. */
    default Integer knownSessions() {
        return scatter().sessions() == 0 ? null : scatter().sessions();
    }
}
