package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.study.catalog.CatalogueKind;
import org.blr.tests.support.Places;
import org.blr.ui.dialogs.Flags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window names a menu item or a setting wherever a message names a flag. */
class FlagsTest {
    /** These write for a terminal, or write a command. */
    private static final Pattern NOT_FOR_THE_WINDOW =
            Pattern.compile("org\\.blr\\.(cli|launcher|ui|report)|Reproduction\\.java|/test/");

    private static final Pattern FLAG_IN_TEXT = Pattern.compile("^[^\"*]*\"(?:.*[\" (])?--[a-z]", Pattern.MULTILINE);

    @Test
    void everyFlagInAMessageHasItsWords() throws IOException {
        Set<String> flags = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Places.ROOT.resolve("bundles"))) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".java")).toList()) {
                if (!NOT_FOR_THE_WINDOW
                        .matcher(Places.ROOT.relativize(file).toString())
                        .find()) {
                    Files.readAllLines(file).stream()
                            .filter(FLAG_IN_TEXT.asPredicate())
                            .flatMap(line -> Pattern.compile("--[a-z][a-z-]*[a-z](?![a-z-])")
                                    .matcher(line)
                                    .results())
                            .forEach(flag -> flags.add(flag.group()));
                }
            }
        }
        Stream.of(CatalogueKind.values()).forEach(kind -> flags.add("--" + kind.id()));
        assertTrue(flags.size() > 15, flags.toString());
        assertEquals(
                List.of(),
                flags.stream()
                        .filter(flag -> Flags.inWords("give " + flag + " now").contains("--"))
                        .toList());
    }

    @Test
    void everyMenuItemThatIsNamedExists() throws IOException {
        String menus = Files.readString(Places.ROOT.resolve("bundles/org.blr.ui/Application.e4xmi"))
                .replace("&amp;", "")
                .replace("…", "");
        assertEquals(
                List.of(),
                Flags.MENU_ITEMS.values().stream()
                        .flatMap(path -> Stream.of(path.split(" > ")))
                        .filter(label -> !menus.contains("label=\"" + label + "\""))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        which --outliers 4 drops | which “Outlier limit: 4” under Settings drops
        which --trend linear removes | which “Motion: Mean and rate” under Settings removes
        --from is after --to | “From” under Settings is after “To” under Settings
        Declare it with --break KOKEE@2005-10-01. | Declare it with “Edit > Add Break” at KOKEE on 2005-10-01.
        (see --by or --psd), or | (see “Group sessions” under Settings or “File > Catalogues > Load Post-seismic Models”), or
        a--to.txt and --to.txt are files | a--to.txt and --to.txt are files
        """)
    void aValueStaysWithItsSetting(String message, String inWindow) {
        assertEquals(inWindow, Flags.inWords(message));
    }
}
