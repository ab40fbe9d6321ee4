package org.blr.tests.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blr.library.Library;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** The manual's reference is what the product says of itself. With {@code -Dblr.study=reference} the test writes it anew. */
class ReferenceTest extends InFolder {
    @Test
    void everyFlagIsDescribedAndInTheManual() throws IOException {
        FlagPage page = new FlagPage();
        assertTrue(page.flags().size() > 80);
        assertInManual("reference-commands.md", page.text());
        assertEquals(
                List.of(),
                page.flags().stream()
                        .filter(flag -> flag.description().isBlank())
                        .toList());
    }

    @Test
    void everyColumnIsDescribedAndInTheManual() throws IOException {
        Path years = simulate(
                "years",
                "--network=KOKEE,MATERA,HARTRAO,WESTFORD,NYALES20,WETTZELL,WETTZ13N --as=positions --sessions=60 --interval=15 --start=2020-01-05"
                        + " --step=KOKEE@2021-03-01=0,0,90 --step=MATERA@2022-06-05=0,0,300 --step=MATERA@2022-06-15=0,0,-300");
        // Its sessions take turns in type, which a name of the newer style gives.
        Path typed = write(
                "typed.csv",
                Pattern.compile("SIMULATED-(\\d+),(\\d+)-(\\d+)-(\\d+)")
                        .matcher(Files.readString(years))
                        .replaceAll(
                                row -> "$2$3$4-r" + (Integer.parseInt(row.group(1)) % 2 == 0 ? 1 : 4) + "$1,$2-$3-$4"));
        Path frame = write(
                "frame.txt",
                Files.readAllLines(years).stream()
                        .filter(row -> row.startsWith("SIMULATED-0001"))
                        .map(row -> String.join(" ", List.of(row.split(",")).subList(2, 6)) + " 0 0 0 2020.0\n")
                        .collect(Collectors.joining()));
        Path model = write("model.apl_r", "KOKEE 58800 0.01 0 0\nKOKEE 59900 -0.01 0 0\n");
        Path study = folder.resolve("study.blr");
        String declared = "--break=HARTRAO@2021-01-01";
        TablePage page = new TablePage();
        page.run(
                "check",
                simulate("early", "--as=positions --sessions=30"),
                simulate("late", "--as=positions --sessions=31 --step=KOKEE@2005-10-12T12:00=0,0,200"),
                "--save",
                study);
        page.run(
                "analyze",
                years,
                "--rates",
                "--model=niell,linear",
                declared,
                "--by=year",
                "--frame",
                frame,
                "--subtract",
                model);
        page.run("analyze", typed, "--by=type", "--exclude-station=MATERA");
        page.run("analyze", study);
        page.run("compare", "--example");
        page.run("compare", years, typed, "--unpaired");
        page.run("series", years, "--station=KOKEE", "--break=KOKEE@2020-09-01", "--frame", frame);
        page.run("series", years, "--station=WETTZ13N", "--frame", frame);
        page.run("series", years, "--baseline=KOKEE/HARTRAO", declared, "--frame", frame);
        page.run("series", years, "--baseline=WETTZ13N/WETTZELL");
        page.run("status", study);
        page.add("predict", Library.open().predict(2, 6, List.of(), 6000));
        assertInManual("reference-tables.md", page.text());
        assertEquals(
                "",
                page.entries()
                        .filter(entry -> entry.description().isBlank())
                        .map(entry -> entry.table() + "." + entry.key())
                        .distinct()
                        .collect(Collectors.joining(" ")),
                "these need a help sentence, or a line in columns.properties");
    }

    private static void assertInManual(String name, String text) throws IOException {
        Path page = Places.ROOT.resolve("docs").resolve(name);
        if ("reference".equals(System.getProperty("blr.study"))) {
            Files.writeString(page, text);
        }
        assertIterableEquals(
                text.lines().toList(),
                Files.readAllLines(page),
                "./test -Dtest=ReferenceTest -Dblr.study=reference writes the page anew");
    }
}
