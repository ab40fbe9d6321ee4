/** The repeatability to expect of a planned network. */
package org.blr.sections.prediction;
