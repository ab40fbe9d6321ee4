package org.blr.cli;

import java.io.File;
import java.util.List;
import java.util.function.Function;
import org.blr.base.support.Spelling;
import org.blr.study.settings.Reproduction;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What to tell someone whose call does not parse. */
final class CallMistakes {
    private CallMistakes() {}

    /** Replaces picocli's words for Java's types, such as "is not a double". */
    static CommandLine withPlainNumbers(CommandLine parser) {
        return parser.registerConverter(Double.class, CallMistakes::number)
                .registerConverter(double.class, CallMistakes::number)
                .registerConverter(int.class, text -> whole(text, Integer::valueOf))
                .registerConverter(long.class, text -> whole(text, Long::valueOf));
    }

    private static Double number(String text) {
        try {
            return Double.valueOf(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("it takes a number without a unit, such as 2.5, not '" + text + "'");
        }
    }

    private static <T> T whole(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("it takes a whole number, not '" + text + "'");
        }
    }

    static String describe(ParameterException mistake) {
        if (!(mistake instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return mistake.getMessage()
                    .replaceFirst("^Invalid value for option '(--[\\w.-]+)'[^:]*: it takes", "$1 takes");
        }
        String word = unmatched.getUnmatched().getFirst();
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        if (word.startsWith("-")) {
            String flag = word.split("=", 2)[0];
            List<String> flags = command.optionsMap().keySet().stream()
                    .filter(name -> name.startsWith("--"))
                    .map(name -> name.substring(2))
                    .toList();
            return "there is no option " + flag
                    + Spelling.meant(flag.replaceFirst("^--?", ""), flags)
                            .map(meant -> ". Did you mean --" + meant + "?")
                            .orElse(".");
        }
        // On Windows, a wildcard that the launcher could not expand is no path.
        if (word.contains("*") || word.contains("?")) {
            return "no file matches '" + word + "'.";
        }
        if (command.subcommands().isEmpty()) {
            return command.qualifiedName() + " takes no argument such as '" + word + "'.";
        }
        if (command.parent() == null && new File(word).exists()) {
            return "a command comes before the input. Did you mean '" + Reproduction.of(List.of("analyze", word))
                    + "'?";
        }
        return "there is no command '" + word + "'"
                + Spelling.meant(word, command.subcommands().keySet())
                        .map(meant -> ". Did you mean " + meant + "?")
                        .orElse(".");
    }
}
