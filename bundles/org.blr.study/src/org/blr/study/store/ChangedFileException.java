package org.blr.study.store;

import java.io.IOException;

/** The cause of a refused save: it would undo what someone else has saved meanwhile. */
public final class ChangedFileException extends IOException {
    private static final long serialVersionUID = 1L;

    ChangedFileException() {
        super("another program has changed the file since it was read; read it again, or save under another name");
    }
}
