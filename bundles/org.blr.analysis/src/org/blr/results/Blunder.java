package org.blr.results;

/**
 * What the judge blames in one session, with all the lengths that it spoils; or one length that is off by itself.
 *
 * @param session its index in the solution
 * @param name of the station, or else of the baseline, or else of the session
 * @param squares the sum over its lengths of their squared residuals, each over the scatter that it should have
 * @param leftOut whether the settings drop it already
 */
public record Blunder(int session, String name, Blame.Cause cause, int lengths, double squares, boolean leftOut) {
    public boolean isStation() {
        return cause == Blame.Cause.STATION;
    }
}
