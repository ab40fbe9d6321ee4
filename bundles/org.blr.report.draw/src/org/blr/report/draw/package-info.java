/**
 * Lays a chart out and paints it on any {@link org.blr.report.draw.Surface}, so that the screen and the files show the
 * same picture. Lengths are pixels, measured from the top left corner and made for text about 12 pixels high.
 */
package org.blr.report.draw;
