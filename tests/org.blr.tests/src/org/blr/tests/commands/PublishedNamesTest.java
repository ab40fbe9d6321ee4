package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.tests.status.MadeYear;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** The flags, JSON keys and CSV columns of every release. */
class PublishedNamesTest extends InFolder {
    /** Scripts depend on these. A name may be added, but none may go. */
    @Test
    void publishedNamesStay() throws IOException {
        Set<String> names = new TreeSet<>();
        Path series =
                simulate("series", "--network=KOKEE,WETTZELL,MATERA --sessions=40 --step=KOKEE@2005-10-01=0,0,90");
        collect(
                "analyze",
                Cli.json(
                        "analyze",
                        series,
                        "--model=niell,linear",
                        "--max-sigma=100",
                        "--exclude-session=SIMULATED-0001",
                        "--break=MATERA@2005-09-20",
                        Places.sample("positions.csv"),
                        write("empty", "")),
                names);
        collect("series", Cli.json("series", series, "--baseline=KOKEE/MATERA", "--break=MATERA@2005-09-20"), names);
        collect("analyze", Cli.json("analyze", "--example", "--rates", "--trend=linear"), names);
        collect("series", Cli.json("series", "--example", "--station=KOKEE", "--break=KOKEE@2005-09-20"), names);
        collect(
                "analyze",
                Cli.json("analyze", simulate("years", "--sessions=24 --interval=30 --start=2020-01-05"), "--by=year"),
                names);
        collect("analyze", Cli.json("analyze", series, "--rates", "--break=MATERA@2005-09-20"), names);
        Path frame = write(
                "frame.txt",
                Cli.run("positions", "--example").rows().stream()
                        .filter(row -> row.startsWith("SIMULATED-0001"))
                        .map(row -> String.join(" ", List.of(row.split(",")).subList(2, 6)) + "\n")
                        .collect(Collectors.joining()));
        Path model = write("model.apl_r", "KOKEE 53620 0.01 0 0\nKOKEE 53650 -0.01 0 0\n");
        collect("analyze", Cli.json("analyze", "--example", "--frame", frame, "--subtract", model), names);
        collect("series", Cli.json("series", "--example", "--station=KOKEE", "--frame", frame), names);
        collect("series", Cli.json("series", "--example", "--baseline=KOKEE/WETTZELL", "--frame", frame), names);
        collect("analyze", Cli.json("analyze", typed(), "--by=type"), names);
        Path twins = simulate("twins", "--network=KOKEE,MATERA,HARTRAO,WETTZELL,WETTZ13N --as=positions --interval=60");
        Path moving = write(
                "moving.txt",
                Files.readAllLines(twins).stream()
                        .filter(row -> row.startsWith("SIMULATED-0001"))
                        .map(row -> String.join(" ", List.of(row.split(",")).subList(2, 6)) + " 0.01 0 0 2005.7\n")
                        .collect(Collectors.joining()));
        collect("analyze", Cli.json("analyze", twins, "--frame", moving), names);
        collect("check", Cli.json("check", "--example", simulate("later", "--sessions=1 --start=2005-10-01")), names);
        MadeYear.write(folder);
        collect(
                "status",
                Cli.json("status", folder.resolve("spools"), "--master", folder.resolve("master.txt")),
                names);
        collect("compare", Cli.json("compare", "--example"), names);
        collect("predict", Cli.json("predict", "--example"), names);
        Stream.of("lengths --example", "positions --example", "models", "importers")
                .forEach(call -> collect(call.split(" ")[0], Cli.json((Object[]) call.split(" ")), names));
        for (String command : List.of(
                "analyze",
                "check",
                "status",
                "compare",
                "series",
                "lengths",
                "positions",
                "predict",
                "simulate",
                "workbench")) {
            Pattern.compile("(?m)^ {2,6}(?:-., )?(--[\\w\\[\\]-]+)")
                    .matcher(Cli.run(command, "--help").out())
                    .results()
                    .forEach(flag -> names.add(command + " " + flag.group(1)));
        }
        Files.write(Places.ROOT.resolve("tests/org.blr.tests/target/published-names.txt"), names);
        assertEquals(
                List.of(),
                Files.readAllLines(Places.ROOT.resolve("tests/org.blr.tests/compatibility/published-names.txt"))
                        .stream()
                        .filter(name -> !names.contains(name) && !isAcceptedUnlisted(name))
                        .toList());
    }

    /** A script may take a column by its number, so new ones go after those that are released. */
    @Test
    void releasedColumnsKeepTheirPlaces() throws IOException {
        Path years = simulate("years", "--sessions=24 --interval=30 --start=2020-01-05");
        Map<String, List<Object>> calls = Map.of(
                "analyze",
                        List.of("analyze", "--example", "--rates", "--model=niell,linear", "--break=KOKEE@2005-09-20"),
                "station", List.of("series", "--example", "--station=KOKEE", "--break=KOKEE@2005-09-20"),
                "baseline", List.of("series", "--example", "--baseline=KOKEE/WETTZELL", "--break=KOKEE@2005-09-20"),
                "compare", List.of("compare", "--example"),
                "groups", List.of("analyze", years, "--by=year"));
        for (String line :
                Files.readAllLines(Places.ROOT.resolve("tests/org.blr.tests/compatibility/released-columns.txt"))) {
            String[] words = line.split(" ");
            List<String> released = List.of(words[2].split(","));
            Object[] call = Stream.concat(
                            calls.get(words[0]).stream(), Stream.of("--format=csv", "--table=" + words[1]))
                    .toArray();
            String header = Cli.run(call).succeeded().out().lines().findFirst().orElseThrow();
            assertEquals(
                    released,
                    Stream.of(header.split(",")).limit(released.size()).toList(),
                    line);
        }
    }

    /** Two types of session in turn, which their names give. */
    private Path typed() throws IOException {
        String positions = Cli.run("positions", simulate("typed", "--sessions=24 --format=positions"))
                .out();
        return write(
                "typed.csv",
                Pattern.compile("SIMULATED-(\\d+),(\\d+)-(\\d+)-(\\d+)")
                        .matcher(positions)
                        .replaceAll(
                                row -> "$2$3$4-r" + (Integer.parseInt(row.group(1)) % 2 == 0 ? 1 : 4) + "$1,$2-$3-$4"));
    }

    private static void collect(String path, JsonElement element, Set<String> names) {
        if (element.isJsonObject()) {
            element.getAsJsonObject().asMap().forEach((key, value) -> collect(path + "." + key, value, names));
        } else if (element.isJsonArray() && !element.getAsJsonArray().isEmpty()) {
            element.getAsJsonArray().forEach(item -> collect(path, item, names));
        } else if (!element.isJsonArray() && !(element.isJsonNull() && path.endsWith("intervals"))) {
            names.add(path);
        }
    }

    /** Help leaves out a flag that does nothing for a command, which must still be accepted. --strict keeps a window from opening. */
    private static boolean isAcceptedUnlisted(String published) {
        String[] words = published.replace("[no-]", "").split(" ");
        return words.length == 2
                && !Cli.run(words[0], "--strict", words[1]).err().contains("there is no ");
    }
}
