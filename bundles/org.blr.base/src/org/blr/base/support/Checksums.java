package org.blr.base.support;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The checksum that reports and studies record. */
public final class Checksums {
    private Checksums() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
