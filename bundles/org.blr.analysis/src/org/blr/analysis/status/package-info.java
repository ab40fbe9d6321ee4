/** Gathers, for each station, its sessions, its schedule and what stands out in them. */
package org.blr.analysis.status;
