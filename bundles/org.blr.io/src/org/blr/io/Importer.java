package org.blr.io;

import java.io.IOException;

/**
 * Reads one file format. Register one as an OSGi service, and it is offered every file, already unpacked and decoded.
 *
 * <p>Methods are called from several threads at once, so keep no state.
 */
public interface Importer {
    /** A short name: lower-case letters, digits, dots, hyphens and underscores. */
    String id();

    /** One line for lists. */
    String description();

    /** Decides from {@link InputFile#head}, never from the name. */
    boolean recognises(InputFile file);

    /** Gives the file's rows to the sink. If this throws, the user is warned and the rows so far are kept. */
    void read(InputFile file, ImportSink sink) throws IOException;
}
