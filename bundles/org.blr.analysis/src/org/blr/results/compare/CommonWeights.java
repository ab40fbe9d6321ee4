package org.blr.results.compare;

import org.blr.numerics.Holm;

/**
 * The paired test once more, with the root of the product of both solutions' formal errors as the sigma of both. A change
 * of the formal errors alone does not show in it.
 *
 * @param sameLengths whether the two have the same lengths, to the digits that files keep
 * @param referenceNrms the reference's scatter over its own formal errors
 * @param nrms likewise of the other
 */
public record CommonWeights(Change change, Verdict verdict, boolean sameLengths, double referenceNrms, double nrms) {
    public Verdict correctedVerdict() {
        return change.forPeople(verdict);
    }

    public CommonWeights among(Holm tests) {
        return new CommonWeights(change.among(tests), verdict, sameLengths, referenceNrms, nrms);
    }
}
