/**
 * The analysis for a Java program of your own, inside OSGi or on a plain class path. Start at
 * {@link org.blr.library.Library#open}.
 *
 * @since 1.1
 */
package org.blr.library;
