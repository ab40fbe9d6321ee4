/** How each station has done over a period, session by session. */
package org.blr.results.status;
