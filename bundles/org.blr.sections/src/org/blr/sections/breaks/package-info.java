/** Breaks that are suggested or applied. */
package org.blr.sections.breaks;
