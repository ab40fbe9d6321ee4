package org.blr.io;

import java.io.IOException;

/**
 * Reads one file format. Register one as an OSGi service, and it is offered every file, already unpacked and decoded.
 *
 * <p>Methods are called from several threads at once, so keep no state.
 *
 * @since 1.0
 */
public interface Importer {
    /** {@return a short name: lower-case letters, digits, dots, hyphens and underscores} */
    String id();

    /** {@return one line for lists} */
    String description();

    /**
     * {@return whether the file has this format}
     *
     * @param file is judged by its {@link InputFile#head}, and never by its name
     */
    boolean recognises(InputFile file);

    /**
     * Gives the file's rows to the sink. If this throws, the user is warned and the rows so far are kept.
     *
     * @param file one that this importer recognised
     * @param sink takes the rows, and the messages about them
     * @throws IOException if the file cannot be read to its end
     */
    void read(InputFile file, ImportSink sink) throws IOException;
}
