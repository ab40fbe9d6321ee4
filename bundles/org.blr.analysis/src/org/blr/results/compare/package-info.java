/** How one solution differs from another. */
package org.blr.results.compare;
