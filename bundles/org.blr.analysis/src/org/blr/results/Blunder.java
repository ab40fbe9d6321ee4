package org.blr.results;

/**
 * A station that is off in one session with all its lengths, or one length that no such station explains.
 *
 * @param session its index in the solution
 * @param name of the station, or else of the baseline
 * @param squares the sum over its lengths of their squared residuals, each over the scatter that it should have
 * @param leftOut whether the settings drop it already
 */
public record Blunder(int session, String name, boolean isStation, int lengths, double squares, boolean leftOut) {}
