/** The errors that stay: offsets from a reference frame or between centres, and the test of a subtracted model. */
package org.blr.sections.offsets;
