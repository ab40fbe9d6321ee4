/** Which session is at fault, and who was bad when. */
package org.blr.sections.sessions;
