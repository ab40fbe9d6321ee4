/** The one judge of a session, the outliers that follow from it, and the watch on each station. */
package org.blr.analysis.judge;
