/** The fits of repeatability against length. */
package org.blr.sections.fits;
