/** Groups of sessions side by side. */
package org.blr.sections.groups;
