package org.blr.results.positions;

import org.blr.results.series.Measured;

/**
 * How much larger a session's network is than the solution's own mean motion has it.
 *
 * @param session its index in the solution
 * @param ppb with the error that the stations' errors give it
 */
public record SessionScale(int session, Measured ppb) {}
