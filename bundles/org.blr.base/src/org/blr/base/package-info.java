/**
 * The small values that the rest of the API shares: positions, intervals, problems and progress.
 *
 * @since 1.1
 */
package org.blr.base;
