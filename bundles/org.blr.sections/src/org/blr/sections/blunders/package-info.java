/** The blunders that the search finds, and what leaving them out would change. */
package org.blr.sections.blunders;
