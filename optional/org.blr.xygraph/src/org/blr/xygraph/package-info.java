/** Shows the workbench's active chart in Nebula's XYGraph. It uses the public API alone, as any plug-in would. */
package org.blr.xygraph;
