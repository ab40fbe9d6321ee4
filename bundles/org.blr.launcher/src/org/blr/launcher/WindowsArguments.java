package org.blr.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a POSIX shell does before a program starts, and Windows leaves to the program. */
final class WindowsArguments {
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"?|[^\\s\"]++)++");
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"?");
    private static final Pattern WILDCARD = Pattern.compile("[*?]");

    private WindowsArguments() {}

    /** Two quotes within quotes stand for one. A backslash is never an escape, because it ends many a folder's name. */
    static List<String> split(String line) {
        return WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .map(word -> QUOTED.matcher(word)
                        .replaceAll(quoted ->
                                Matcher.quoteReplacement(quoted.group(1).replace("\"\"", "\""))))
                .toList();
    }

    /** A word with wildcards becomes the paths that it matches, in order. If there are none, it stays. */
    static List<String> expand(List<String> words) {
        List<String> expanded = new ArrayList<>();
        for (String word : words) {
            List<String> paths = word.startsWith("-") || !WILDCARD.matcher(word).find()
                    ? List.of()
                    : matches(new File(word)).map(File::getPath).toList();
            expanded.addAll(paths.isEmpty() ? List.of(word) : paths);
        }
        return expanded;
    }

    private static Stream<File> matches(File pattern) {
        if (!WILDCARD.matcher(pattern.getPath()).find()) {
            return Stream.of(pattern).filter(File::exists);
        }
        File parent = pattern.getParentFile();
        if (parent == null) {
            return names(new File("."), pattern.getName()).map(File::new);
        }
        return matches(parent)
                .flatMap(folder -> names(folder, pattern.getName()).map(name -> new File(folder, name)));
    }

    private static Stream<String> names(File folder, String pattern) {
        Pattern regex = Pattern.compile(
                Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return Stream.ofNullable(folder.list())
                .flatMap(Arrays::stream)
                .filter(regex.asMatchPredicate())
                .sorted();
    }
}
