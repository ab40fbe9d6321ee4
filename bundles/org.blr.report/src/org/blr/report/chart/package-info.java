/**
 * Descriptions of charts. A description says what is shown and holds no widget: the workbench and the report's files
 * are both drawn from it.
 *
 * <p>A {@link org.blr.report.chart.Chart} has one {@link org.blr.report.chart.Panel}, or several that share their x
 * axis. A panel holds {@link org.blr.report.chart.Series} of {@link org.blr.report.chart.Dot}s, and a click on a dot
 * selects its {@link org.blr.report.Subject}.
 *
 * <pre>{@code
 * List<Dot> dots = List.of(Dot.of(10357, 8.1, Subject.baseline("KOKEE/WETTZELL")));
 * Series wrms = Series.of(Mark.CIRCLE, Ink.MEASURED, dots).withLabel("WRMS");
 * Chart chart = Chart.of("wrms", "CONT17", Axis.fromZero("Length [km]"), Axis.fromZero("WRMS [mm]"), List.of(wrms));
 * }</pre>
 *
 * <p>Every class is immutable: a method such as {@code withLabel} returns a changed copy. No argument or result is
 * null. Enumerations may gain constants in later releases.
 *
 * @since 1.1
 */
package org.blr.report.chart;
