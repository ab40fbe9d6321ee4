/** Fits error models to the baseline table, ranks them, and predicts from them. */
package org.blr.analysis.fits;
