/** The fits of groups of sessions, and the tests between them. */
package org.blr.results.groups;
