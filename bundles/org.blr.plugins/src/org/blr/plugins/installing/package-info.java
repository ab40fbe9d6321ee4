/** Installs, tries out, lists and removes the user's plug-ins. */
package org.blr.plugins.installing;
