/** Sets a solution against a reference frame or another solution, and tests the models that are subtracted from it. */
package org.blr.analysis.offsets;
