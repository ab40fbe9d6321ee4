/** Screens lengths, fits their motion, and finds their outliers, steps and noise. */
package org.blr.analysis.series;
