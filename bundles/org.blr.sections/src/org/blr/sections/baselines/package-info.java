/** Each baseline's repeatability, and its lengths. */
package org.blr.sections.baselines;
