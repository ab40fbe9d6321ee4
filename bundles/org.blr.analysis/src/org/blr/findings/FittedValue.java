package org.blr.findings;

import org.blr.base.Interval;

/**
 * A fitted parameter, or a value derived from them.
 *
 * @param key its name in JSON, which joins the name and the unit, such as {@code sigma_v_mm}
 * @param name such as {@code sigma_v}
 * @param unit such as {@code mm}; empty for a pure number
 * @param value in that unit; it may be zero or NaN if it is not determined
 * @param interval its 95 % interval in that unit, or {@link Interval#NONE}
 * @param determined false if the data cannot determine it, so that people should not be shown the number
 * @since 1.1
 */
public record FittedValue(String key, String name, String unit, double value, Interval interval, boolean determined) {}
