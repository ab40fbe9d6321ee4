/** The baselines' rates and steps. */
package org.blr.sections.rates;
