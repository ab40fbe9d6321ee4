/** What the analysis service returns: immutable records, for sections and views to show. Nothing here or in the packages below calls the code that computes them. */
package org.blr.results;
