/** Aligns the sessions' positions, and estimates each station's errors from them. */
package org.blr.analysis.positions;
