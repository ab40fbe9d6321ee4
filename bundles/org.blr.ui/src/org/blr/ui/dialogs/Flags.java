package org.blr.ui.dialogs;

/** The sections' advice names flags of the command line, and the window has its own words for them. */
public final class Flags {
    private Flags() {}

    public static String inWords(String sentences) {
        return sentences
                .replace(". --outliers ", ". An outlier limit of ")
                .replace("give them with --psd", "load them with File > Catalogues")
                .replace("which --master would", "which master files would")
                .replace("; --min-sessions lowers", "; “Least sessions” under Settings lowers")
                .replace("with --break ", "as the break ");
    }
}
