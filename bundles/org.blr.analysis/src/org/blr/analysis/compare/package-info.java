/** Matches solutions, and tests their differences. */
package org.blr.analysis.compare;
