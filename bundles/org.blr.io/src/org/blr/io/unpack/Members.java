package org.blr.io.unpack;

/** Receives the files of an archive, one after the other. */
interface Members {
    /** Stands between the name of an archive and that of its member. */
    String SEPARATOR = "!/";

    /**
     * @param size -1 if the archive does not say
     * @param content its stream throws at the end if the member is damaged
     */
    void read(String name, long size, UnpackedStream.Opener content);

    /** The archive is damaged or cut off behind the members so far. */
    void restIsLost(String cause);
}
