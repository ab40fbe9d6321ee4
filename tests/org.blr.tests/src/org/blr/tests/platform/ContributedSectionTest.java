package org.blr.tests.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.blr.base.Problem;
import org.blr.findings.Findings;
import org.blr.fit.Option;
import org.blr.fit.Options;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plug-in's section shows everywhere, and can spoil nothing else. */
class ContributedSectionTest {
    @RegisterExtension
    final Registered services = new Registered();

    private record Mine(String id, String tableId, ToDoubleFunction<String> cell, Map<String, Object> json)
            implements Section {
        @Override
        public String title() {
            return "Mine";
        }

        @Override
        public List<String> sentences(Findings findings) {
            return List.of("Said by " + id + ".");
        }

        @Override
        public List<Table> tables(Findings findings) {
            return List.of(Table.of(tableId, "Table of " + id, findings.notableBaselines())
                    .number("letters", "Letters", 0, cell)
                    .build());
        }

        @Override
        public List<Chart> charts(Findings findings) {
            return List.of(Chart.of(
                    "repeatability",
                    "Chart of " + id,
                    Axis.time(),
                    Axis.time(),
                    List.of(Series.of(Mark.CIRCLE, Ink.MEASURED, List.of(Dot.of(58000, 58001, Subject.NONE))))));
        }

        @Override
        public Map<String, Object> values(Findings findings) {
            return json;
        }
    }

    @Test
    void itReplacesNoTableChartOrKeyOfTheProduct(@TempDir Path folder) throws IOException {
        JsonObject before = Cli.json("analyze", "--example");
        services.add(Section.class, new Mine("mine", "baselines", String::length, Map.of("version", 7)));
        JsonObject after = Cli.json("analyze", "--example", "--out", folder);
        assertEquals(before.get("baselines"), after.get("baselines"));
        assertEquals(before.get("version"), after.get("version"));
        assertEquals(7, Json.number(after, "mine_version"));
        assertTrue(Json.number(Json.list(after, "mine_baselines").getFirst(), "letters") > 2);
        for (String file :
                List.of("baselines.csv", "mine_baselines.csv", "repeatability.svg", "mine_repeatability.svg")) {
            assertTrue(Files.exists(folder.resolve(file)), file);
        }
        String page = Files.readString(folder.resolve("report.html"));
        for (String part : List.of("Said by mine.", "Table of mine", "Chart of mine", "the section mine")) {
            assertTrue(page.contains(part), part);
        }
    }

    private record Greeting(String whom) implements Section {
        private static final Option<String> WHOM = new Option.Text("whom", "world", "Who is greeted");

        @Override
        public String id() {
            return "greeting";
        }

        @Override
        public String title() {
            return "Greeting";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(WHOM);
        }

        @Override
        public Section with(Options values) {
            return new Greeting(values.get(WHOM));
        }

        @Override
        public List<String> sentences(Findings findings) {
            return List.of("Hello, " + whom + ".");
        }
    }

    @Test
    void itsOptionIsAFlagThatIsSaved(@TempDir Path folder) {
        services.add(Section.class, new Greeting(""));
        assertTrue(Cli.run("analyze", "--example").out().contains("Hello, world."));
        Cli.json("analyze", "--example", "--greeting.whom=Kokee", "--save", folder.resolve("s.blr"));
        assertTrue(Cli.run("analyze", folder.resolve("s.blr")).clean().out().contains("Hello, Kokee."));
    }

    @Test
    void oneThatFailsIsNamedAndTheRestGoOn(@TempDir Path folder) {
        services.add(Section.class, new Mine("cell", "a", Double::parseDouble, Map.of()));
        services.add(Section.class, new Mine("path", "../a", String::length, Map.of()));
        services.add(Section.class, new Mine("json", "b", String::length, Map.of("thread", Thread.currentThread())));
        services.add(Section.class, new Mine("good", "c", String::length, Map.of()));
        for (String format : List.of("text", "json")) {
            String out = Cli.run("analyze", "--example", "--format", format, "--out", folder.resolve(format))
                    .says(
                            "'cell' of org.blr.tests is left out: java.lang.NumberFormatException",
                            "'path' of",
                            "not '../a'",
                            "'json' of")
                    .out();
            assertTrue(out.contains(format.equals("text") ? "Table of good" : "\"c\": ["), out);
            assertFalse(out.contains("Said by cell"));
        }
        Cli.run("analyze", "--example", "--table", "a").failed(2, "no table 'a'", "NumberFormatException");
    }

    private record Everywhere(String id, ToDoubleFunction<String> cell) implements Section {
        @Override
        public String title() {
            return "Everywhere";
        }

        private Optional<Report> listing(List<String> names) {
            Table table = Table.of("points", "Names", names)
                    .number("letters", "Letters", 0, cell)
                    .build();
            return Optional.of(Report.of(
                    table,
                    List.of("Seen: " + String.join(" and ", names) + "."),
                    List.of(Problem.warning("", 0, "a doubt"))));
        }

        @Override
        public List<String> warnings(Findings findings) {
            return List.of("a doubt");
        }

        @Override
        public Optional<Report> inComparison(List<Findings> solutions) {
            return listing(solutions.stream()
                    .map(one -> one.baselines().size() + " baselines")
                    .toList());
        }

        @Override
        public Optional<Report> inSeries(Findings findings, Subject subject) {
            return listing(List.of(subject.label()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "compare, --min-sessions=5, 55 baselines and 55 baselines, points",
        "compare, --unpaired, 55 baselines and 55 baselines, points",
        "series, --baseline=wettzell/kokee, KOKEE/WETTZELL, mine_points",
        "series, --station=kokee, KOKEE, mine_points"
    })
    void itCanAddToAComparisonAndASeries(String command, String flag, String seen, String table) {
        services.add(Section.class, new Everywhere("mine", String::length));
        services.add(Section.class, new Everywhere("faulty", Double::parseDouble));
        services.add(Section.class, new Greeting("absent"));
        String text = Cli.run(command, "--example", flag)
                .says("a doubt", "'faulty' of org.blr.tests is left out")
                .out();
        assertTrue(text.contains("Seen: " + seen + ".") && text.contains("(the section mine)"), text);
        JsonObject json = Cli.json(command, "--example", flag);
        assertTrue(Json.number(Json.list(json, table).getFirst(), "letters") > 4);
        assertTrue(json.get("warnings").toString().contains("a doubt"));
    }

    @Test
    void itsWarningStandsAmongTheProductsOwn() {
        services.add(Section.class, new Everywhere("mine", String::length));
        Cli.run("analyze", "--example").says("warning: a doubt");
        assertEquals(
                "a doubt",
                Json.text(
                        Json.list(Cli.json("analyze", "--example"), "warnings").getFirst(), "message"));
    }
}
