package org.blr.study.settings;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a shell must be given a word for the program to get it unchanged. */
enum Shell {
    POSIX("[\\w@%+=:,./-]+"),
    WINDOWS("[\\w+=:.\\\\/-][\\w@+=:.\\\\/-]*");

    private final Pattern needsNoQuotes;

    Shell(String needsNoQuotes) {
        this.needsNoQuotes = Pattern.compile(needsNoQuotes);
    }

    String line(List<String> arguments) {
        return arguments.stream()
                .map(word -> needsNoQuotes.matcher(word).matches() ? word : quoted(word))
                .collect(Collectors.joining(" ", "blr ", ""));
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
