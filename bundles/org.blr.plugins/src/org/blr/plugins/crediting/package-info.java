/** Names the plug-ins that had a part in a result. */
package org.blr.plugins.crediting;
