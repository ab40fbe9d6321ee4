package org.blr.findings;

/**
 * One row of the table of repeatabilities. A number that is not known is NaN.
 *
 * @param name of the form A/B; empty, as are the stations, if the input names none
 * @param station1 the end that comes first in the alphabet
 * @param station2 the other end
 * @param lengthKm its length, in km
 * @param sessions how many were used; zero if a given repeatability does not say
 * @param wrmsMm the weighted scatter of its lengths about their motion, in mm
 * @param formalMm the scatter that their formal errors alone would give, in mm
 * @param expectedMm what {@link Findings#headline} expects of this baseline, in mm
 * @since 1.1
 */
public record BaselineResult(
        String name,
        String station1,
        String station2,
        double lengthKm,
        int sessions,
        double wrmsMm,
        double formalMm,
        double expectedMm) {}
