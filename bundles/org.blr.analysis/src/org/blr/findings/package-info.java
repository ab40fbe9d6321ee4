/**
 * The results of an analysis, read-only, as sections, views and programs get them.
 *
 * <p>Start at {@link org.blr.findings.Findings}. Nothing here is null, and a number that is not known is NaN. Every
 * name of a number ends in its unit.
 *
 * @since 1.1
 */
package org.blr.findings;
