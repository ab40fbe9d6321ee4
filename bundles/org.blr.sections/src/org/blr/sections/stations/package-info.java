/** Which station is at fault, and its errors from lengths. */
package org.blr.sections.stations;
