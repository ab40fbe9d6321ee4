/** How the stations are doing: a page for each, and one for the network. */
package org.blr.sections.status;
