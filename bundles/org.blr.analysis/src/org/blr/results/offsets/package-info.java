/** How far a solution lies from a reference frame or another solution, and one group of sessions from another. */
package org.blr.results.offsets;
