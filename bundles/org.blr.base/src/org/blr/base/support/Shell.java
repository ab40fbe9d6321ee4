package org.blr.base.support;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a shell must be given a word for the program to get it unchanged. */
public enum Shell {
    POSIX("[\\w@%+=:,./-]+"),
    WINDOWS("[\\w+=:.\\\\/-][\\w@+=:.\\\\/-]*");

    /** That of the system on which this runs. */
    public static final Shell LOCAL = File.separatorChar == '\\' ? WINDOWS : POSIX;

    private final Pattern needsNoQuotes;

    Shell(String needsNoQuotes) {
        this.needsNoQuotes = Pattern.compile(needsNoQuotes);
    }

    public String line(List<String> arguments) {
        return "blr " + words(arguments);
    }

    public String words(List<String> arguments) {
        return arguments.stream()
                .map(word -> needsNoQuotes.matcher(word).matches() ? word : quoted(word))
                .collect(Collectors.joining(" "));
    }

    private String quoted(String word) {
        if (this == POSIX) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
        // Backslashes before a quote are doubled. cmd replaces %NAME% even within quotes, so a % goes outside them.
        return '"'
                + word.replaceAll("(\\\\+)(?=[\"%]|$)", "$1$1")
                        .replace("\"", "\"\"")
                        .replace("%", "\"^%\"")
                + '"';
    }
}
