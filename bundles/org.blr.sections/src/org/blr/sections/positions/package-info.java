/** The stations' errors and velocities in east, north and up. */
package org.blr.sections.positions;
