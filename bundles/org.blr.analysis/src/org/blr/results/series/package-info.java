/** The baseline table, and each baseline's lengths with their fitted motion. */
package org.blr.results.series;
