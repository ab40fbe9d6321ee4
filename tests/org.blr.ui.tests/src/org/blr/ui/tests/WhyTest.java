package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Text;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Panel;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.widgets.PagesPane;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.Perspective;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From what is wrong to why, by real clicks and keys. */
class WhyTest extends InWorkbench {

    @Test
    void sejongsBadSessionsAreExplainedAndLeftOutWithAReason() throws Exception {
        bench.open(Places.shared("data/ivs-2017-2018"));
        assertReads(bench.strip(), "Blunders matter");
        hands.click(bench.strip(), "SEJONG");
        awaitPage(Perspective.STATION);
        TablePane points = bench.front(bench.part("points"), TablePane.class);
        assertReads(widget("points"), "delay WRMS, because its bad days follow it");
        ChartPane chart = bench.front(bench.part("series"), ChartPane.class);
        assertTrue(colourOf(chart, "18SEP04XH").matches("Under \\d+ observations"));
        assertEquals("More", colourOf(chart, "18MAY08XA"));
        bench.show("series");
        bench.act(() ->
                Bench.within(widget("series")).filter(Combo.class::isInstance).forEach(Control::setFocus));
        hands.press("Down Down");
        bench.await(
                "the observations",
                () -> shown(chart).panels().getFirst().y().label().equals("Observations"));
        assertEquals("Under 455", colourOf(chart, "18SEP04XH"));
        bench.show("points");
        assertEquals(
                Set.of("18SEP04XH", "18SEP17XA", "18MAY08XA"),
                Set.copyOf(column(points, "session").subList(0, 3)));
        for (int row = 0; row < 3; row++) {
            assertTrue(Integer.parseInt(column(points, "observations").get(row)) < 910 / 2
                    || Double.parseDouble(column(points, "delay_wrms_ps").get(row)) > 2 * 60);
        }

        hands.press("Down shift+Down shift+Down ctrl+t");
        hands.answer("too few observations");
        bench.awaitStatus("Exclude 3 items");
        hands.press("alt+1");
        Path report = Files.createDirectory(folder.resolve("report"));
        hands.answerFileDialog(() -> hands.press("ctrl+p"), "Export the report", report);
        bench.awaitStatus("Wrote");
        assertEquals(
                3,
                Pattern.compile(">too few observations<")
                        .matcher(Files.readString(report.resolve("report.html")))
                        .results()
                        .count());
    }

    @Test
    void oneClickLeavesBlundersOutAndAnotherTakesThemBack() throws Exception {
        bench.open(write(
                "blunder.csv",
                moved(
                        Cli.run("positions", "--example").out(),
                        (station, session) -> station.equals("KOKEE") && session.endsWith("07") ? 400 : 0)));
        double with = bench.verticalMm();
        assertReads(bench.strip(), "Blunders matter");
        hands.click(
                bench.strip(),
                steps().stream()
                        .filter(step -> step.startsWith("Leave out the blunders"))
                        .findFirst()
                        .orElseThrow());
        bench.awaitStatus("Leave out the blunders");
        assertTrue(bench.verticalMm() < with / 2);
        hands.click(bench.strip(), "Outlier limit 4 ✕");
        bench.awaitStatus("Remove the filter");
        assertEquals(with, bench.verticalMm());
    }

    @Test
    void theUnusualSessionsOfANewYearAreNamedAndOneOpens() throws Exception {
        try (Stream<Path> files = Files.list(Places.shared("data/ivs-2017-2018"))) {
            for (Path file : files.toList()) {
                byte[] bytes = Files.readAllBytes(file);
                write(
                        (new String(bytes, StandardCharsets.ISO_8859_1).contains("Data base $17") ? "2017/" : "2018/")
                                + file.getFileName(),
                        bytes);
            }
        }
        bench.open(folder.resolve("2017"));

        hands.answerFileDialog(() -> hands.press("alt+f l"), "Add a folder to 2017", folder.resolve("2018"));
        bench.awaitStatus("Add files to 2017: 143 new sessions");
        Shell loss = hands.dialog();
        assertReads(loss, "is used only in part");
        bench.act(loss::close);
        assertReads(bench.strip(), "143 new sessions");
        PagesPane pages = bench.pages(bench.show("check"));
        bench.act(() -> pages.turnTo("Stations"));
        TablePane offsets = bench.table("check");
        assertNotEquals("normal", column(offsets, "verdict").getFirst());
        List<String> names = column(offsets, "name");
        List<String> eastMm = column(offsets, "offset_e_mm");
        assertTrue(IntStream.range(0, names.size())
                .anyMatch(row ->
                        names.get(row).equals("WARK12M") && eastMm.get(row).matches("-?1[89]\\d\\.\\d")));
        String first = bench.texts(bench.strip()).stream()
                .filter(text -> text.matches("18[A-Z]{3}\\d\\dX."))
                .toList()
                .getLast();
        hands.click(bench.strip(), first);
        awaitPage(Perspective.SESSION);
        assertReads(widget("sessionStations"), first);
        assertEquals(
                "unusual",
                column(bench.front(bench.part("sessionStations"), TablePane.class), "verdict")
                        .getFirst());

        hands.press("ctrl+z");
        bench.awaitStatus("Undone");
        assertFalse(bench.texts(bench.strip()).toString().contains("new session"));
    }

    @Test
    void figureTwoIsAClickAwayAndIsExported() throws Exception {
        openExample();
        hands.clickTool(bench.shell(), "Session");
        assertReads(widget("sessionStations"), "SIMULATED-0015");
        hands.press("alt+Left");
        assertReads(widget("sessionStations"), "SIMULATED-0014");
        assertEquals(
                11,
                shown(bench.front(bench.part("session"), ChartPane.class))
                        .x()
                        .categories()
                        .size());
        hands.clickTool(widget("session"), "Formal errors");
        Chart chart = shown(bench.front(bench.part("session"), ChartPane.class));
        assertEquals("Formal error [mm]", chart.panels().getFirst().y().label());
        assertEquals(55, chart.series().getFirst().dots().size());
        double verticalMm = Json.value(
                Cli.json("analyze", "--example", "--session=SIMULATED-0014"), "formal", "memo", "sigma_v_mm");
        assertTrue(chart.series().get(1).label().contains(Text.fixed(verticalMm, 2)));

        hands.press("ctrl+shift+e");
        Shell dialog = hands.dialog();
        String export = bench.ask(() -> Bench.text(dialog.getDefaultButton()));
        Path file = folder.resolve("figure.svg");
        hands.answerFileDialog(() -> hands.click(dialog, export), "Export the chart", file);
        bench.awaitStatus("Wrote " + file);
        assertTrue(Files.readString(file).contains("SIMULATED-0014"));
        assertTrue(Files.readString(file)
                .contains(chart.series().getFirst().dots().getFirst().name() + "<"));
        assertEquals("formal-errors-SIMULATED-0014", chart.id());
    }

    @Test
    void aPanelIsHiddenAndKeysGoToTheNextStation() throws Exception {
        openExample();
        hands.press("alt+4");
        awaitPage(Perspective.STATION);
        ChartPane series = bench.front(bench.part("series"), ChartPane.class);
        hands.click(widget("series"), "East");
        hands.click(widget("series"), "North");
        bench.await(
                "the vertical alone",
                () -> series.plot().getSize().x > 550 && series.plot().getSize().y > 300);
        String second = bench.ask(() -> current.findings()
                .orElseThrow()
                .stationFindings()
                .ranks()
                .get(1)
                .station());
        hands.press("alt+Right");
        bench.await("the next worst station", () -> shown(series).title().startsWith(second + ","));
        assertEquals(1, shown(series).panels().size());
        hands.click(widget("series"), "East");
        bench.await("the panel's return", () -> shown(series).panels().size() == 2);
        assertFalse(bench.ask(() -> series.getMenu().isDisposed()));
    }

    @Test
    void theFramesLineShowsAnOffsetInTheSeries() throws Exception {
        bench.open(Places.shared("data/ivs-2017-2018"));
        hands.press("alt+5");
        hands.answerFileDialog(
                () -> hands.press("alt+f c e"),
                "Load a reference frame",
                Places.shared("data/catalogs/ITRF2020-IVS-TRF.SSC.txt"));
        bench.awaitStatus("Load the frame");
        bench.await("the offsets", () -> bench.part("offsets").getWidget() instanceof Control view && view.isVisible());
        assertReads(widget("offsets"), "Load Post-seismic Models…");
        assertReads(bench.strip(), " ppb");
        TablePane stations = bench.table("stations");
        hands.press("Home " + "Down ".repeat(rows(stations).indexOf(Subject.station("YEBES40M"))) + "Return");
        awaitPage(Perspective.STATION);
        assertReads(widget("points"), "Velocity in the reference frame");
        hands.clickTool(widget("series"), "Positions");
        ChartPane series = bench.front(bench.part("series"), ChartPane.class);
        bench.await("its series", () -> shown(series).title().startsWith("YEBES40M,"));
        Panel up = shown(series).panels().getLast();
        assertTrue(up.series().stream()
                .anyMatch(line -> line.label().toLowerCase(Locale.ROOT).contains("frame")));
        assertTrue(up.caption().matches(".*velocity .*\\(frame .*offset.*"), up.caption());
    }

    @Test
    void theStripSaysThatAModelIsSubtracted() throws Exception {
        openExample();
        Path model = write(
                "model.csv",
                IntStream.rangeClosed(10, 30)
                        .mapToObj(day -> "KOKEE,2005-09-" + day + ",0,0," + day % 5 + "\n")
                        .collect(Collectors.joining("", "station,epoch,east_mm,north_mm,up_mm\n", "")));
        hands.answerFileDialog(() -> hands.press("alt+f c u"), "Subtract a model", model);
        bench.awaitStatus("Load displacements");
        assertReads(bench.strip(), "Model subtracted");
        assertReads(widget("subtracted"), "with the model subtracted");
        hands.press("ctrl+z");
        bench.awaitStatus("Undone");
        assertFalse(bench.texts(bench.strip()).toString().contains("Model subtracted"));
    }

    @Test
    void aSessionsPageSaysThatItsReportIsOfTheWholeSolution() throws Exception {
        openExample();
        hands.press("alt+5");
        assertReads(widget("sessionStations"), "SIMULATED-0015");
        Path report = Files.createDirectory(folder.resolve("report"));
        hands.answerFileDialog(() -> hands.press("ctrl+p"), "Export the report of the whole solution", report);
        bench.awaitStatus("Wrote");
        String page = Files.readString(report.resolve("report.html"));
        assertTrue(page.contains("15 sessions"));
        assertFalse(page.contains("--session"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothCausesOfADifferenceAreInTheStrip(boolean real) throws Exception {
        String positions = Cli.run("positions", real ? Places.shared("data/cont17") : "--example")
                .out();

        AtomicInteger count = new AtomicInteger();
        bench.open(write("before.csv", positions));
        Path after = write("after.csv", moved(positions, (station, session) -> switch (station) {
            case "KOKEE" -> 40 * Math.sin(2.4 * count.getAndIncrement());
            case "WETTZELL" -> 30;
            default -> 0;
        }));
        hands.answerFileDialog(() -> hands.press("ctrl+i"), "Import files as one solution", after);
        assertReads(bench.strip(), "mostly KOKEE");
        assertReads(bench.strip(), "WETTZELL moved");
        assertEquals(
                "comparisons",
                bench.ask(bench.front(bench.part("differences"), TablePane.class)::table)
                        .id());
        hands.clickTool(widget("differences"), "Stations");
        assertEquals(
                Subject.station("KOKEE"),
                rows(bench.front(bench.part("differences"), TablePane.class)).getFirst());
        ChartPane series = bench.front(bench.part("series"), ChartPane.class);
        assertEquals("KOKEE, in both solutions", shown(series).title());
        bench.act(() -> services.selection().set(List.of(Subject.station("WETTZELL"))));
        assertEquals(
                30,
                shown(series).panels().getLast().series().getLast().dots().stream()
                        .mapToDouble(Dot::y)
                        .average()
                        .orElseThrow(),
                5);
    }

    private String colourOf(ChartPane chart, String session) {
        return shown(chart).panels().getLast().series().stream()
                .filter(series -> series.dots().stream()
                        .anyMatch(dot -> session.equals(dot.subject().session())))
                .findFirst()
                .orElseThrow()
                .label();
    }

    /** A table of positions, with each raised by so many mm. */
    private static String moved(String positions, ToDoubleBiFunction<String, String> upMm) {
        return positions
                .lines()
                .map(line -> {
                    String[] cells = line.split(",");
                    if (!cells[0].equals("session")) {
                        Position place = new Position(
                                Double.parseDouble(cells[3]),
                                Double.parseDouble(cells[4]),
                                Double.parseDouble(cells[5]));
                        double[] raised = place.plus(
                                        place.localAxes()[2].times(upMm.applyAsDouble(cells[2], cells[0]) / 1000))
                                .toArray();
                        IntStream.range(0, 3).forEach(axis -> cells[3 + axis] = Text.fixed(raised[axis], 6));
                    }
                    return String.join(",", cells) + "\n";
                })
                .collect(Collectors.joining());
    }
}
