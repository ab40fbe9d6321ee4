/** How solutions differ. */
package org.blr.sections.compare;
