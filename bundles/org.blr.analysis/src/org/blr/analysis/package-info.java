/** The one way from a study to its results. The packages below compute them, and no section or view can import those. */
package org.blr.analysis;
