/** Aligned positions, and the errors and motions of stations in east, north and up. */
package org.blr.results.positions;
