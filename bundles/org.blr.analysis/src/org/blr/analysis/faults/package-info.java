/** Finds the stations and sessions at fault, and the breaks that nothing declares. */
package org.blr.analysis.faults;
