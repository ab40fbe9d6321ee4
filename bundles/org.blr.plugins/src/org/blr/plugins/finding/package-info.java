/** Finds the models, estimators, importers and sections, in OSGi or on a class path, and guards those of plug-ins. */
package org.blr.plugins.finding;
