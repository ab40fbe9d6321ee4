/**
 * Results for people and programs, as descriptions with no widget in them.
 *
 * <p>A plug-in registers a {@link org.blr.report.Section} as an OSGi service. Its {@link org.blr.report.Table}s and
 * charts then show in the text, the JSON, the report and the workbench.
 *
 * @since 1.1
 */
package org.blr.report;
