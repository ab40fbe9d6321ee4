package org.blr.ui;

import org.blr.report.Subject;

/**
 * A break as an item of the selection. Everything else in a table or chart is selected as a {@link Subject}.
 *
 * @param subject the station, or a baseline if a suggestion cannot tell which of its ends moved
 * @param epochMjd when it moved, as a modified Julian date
 * @param suggested whether the data only suggest it
 * @since 1.1
 */
public record SelectedBreak(Subject subject, double epochMjd, boolean suggested) {}
