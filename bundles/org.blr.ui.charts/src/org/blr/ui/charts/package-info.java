/**
 * Shows {@linkplain org.blr.report.chart chart descriptions} in the workbench. A view creates a {@link
 * org.blr.ui.charts.ChartPane}, gives it a chart, and hears what the user does through a {@link
 * org.blr.ui.charts.ChartListener}. Everything here must be called on the UI thread.
 */
package org.blr.ui.charts;
