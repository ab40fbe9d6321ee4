/** A fit as its readers get it: the data, the estimates, and the model to evaluate at them. Nothing here can fit. */
package org.blr.fit.result;
