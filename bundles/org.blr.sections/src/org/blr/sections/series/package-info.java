/** One baseline or one station over time. */
package org.blr.sections.series;
