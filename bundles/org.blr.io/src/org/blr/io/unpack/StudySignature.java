package org.blr.io.unpack;

/** How a saved study is told from any other zip. */
public final class StudySignature {
    public static final String FIRST_ENTRY = "blr-study-version";
    private static final int FIRST_NAME_OFFSET = 30;

    private StudySignature() {}
    /** @param head the first bytes of a file, one to a character */
    public static boolean matches(String head) {
        return head.startsWith("PK\3\4") && head.startsWith(FIRST_ENTRY, FIRST_NAME_OFFSET);
    }
}
