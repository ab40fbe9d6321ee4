/** The weekly check: whether new sessions are normal. */
package org.blr.sections.check;
