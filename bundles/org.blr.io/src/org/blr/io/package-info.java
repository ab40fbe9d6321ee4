/**
 * Importers of file formats.
 *
 * <p>A plug-in registers an {@link org.blr.io.Importer} as an OSGi service. The product finds, unpacks and decodes the
 * files, and checks, names and merges what the importer gives to its {@link org.blr.io.ImportSink}. Positions are in
 * metres, lengths and formal errors in mm, and lines count from one.
 *
 * @since 1.0
 */
package org.blr.io;
