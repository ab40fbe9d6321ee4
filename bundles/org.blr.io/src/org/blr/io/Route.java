package org.blr.io;

/**
 * Which part of a file the user wants lengths from, where it offers several.
 *
 * @since 1.1
 */
public enum Route {
    /** The importer's own choice. */
    AUTO,
    /** The file's estimates, with their covariance if it has one. */
    ESTIMATES,
    /** A new solution of the file's normal equations. */
    NORMALS
}
