/** Analyses groups of sessions, and tests their differences. */
package org.blr.analysis.groups;
