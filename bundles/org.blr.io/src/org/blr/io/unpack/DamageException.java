package org.blr.io.unpack;

import java.io.IOException;
import org.blr.base.support.Failures;

/** Unpacking failed, so none of what came out can be trusted. */
final class DamageException extends IOException {
    private static final long serialVersionUID = 1L;

    DamageException(Throwable cause) {
        super(Failures.describe(cause), cause);
    }
}
