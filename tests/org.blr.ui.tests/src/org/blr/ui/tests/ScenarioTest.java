package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.blr.base.Interval;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.files.FigureSize;
import org.blr.report.files.Figures;
import org.blr.study.catalog.CatalogueKind;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.widgets.TablePane;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An analyst's usual jobs, by real clicks and keys: on real data where that is there, and always on simulated data. */
class ScenarioTest extends InWorkbench {
    private static final String SIMULATED = "simulated";

    @ParameterizedTest
    @ValueSource(strings = {SIMULATED, "ivs-2017-2018"})
    void theWorstStationIsOneClickAwayAndItsWorstSessionsGoByKeyboard(String data) throws Exception {
        String worst = data.equals(SIMULATED) ? "TIGOCONC" : "SEJONG";
        if (data.equals(SIMULATED)) {
            openExample();
        } else {
            bench.open(Places.shared("data/" + data));
        }
        double before = bench.verticalMm();

        hands.click(bench.strip(), worst);
        bench.await(
                "its series",
                () -> services.series()
                        .report()
                        .filter(report -> report.title().startsWith(worst + ","))
                        .isPresent());
        Chart series = shown(bench.front(bench.part("series"), ChartPane.class));
        assertTrue(
                series.title().startsWith(worst)
                        && series.panels().getLast().y().label().startsWith("Up"),
                series.title());

        TablePane points = bench.front(bench.part("points"), TablePane.class);
        List<Subject> three = rows(points).subList(0, 3);
        List<Double> sizes = column(points, "normalised").stream()
                .filter(text -> !text.equals("-"))
                .map(text -> Math.abs(Double.parseDouble(text)))
                .toList();
        assertEquals(sizes.stream().sorted(Comparator.reverseOrder()).toList(), sizes);
        for (Subject point : three) {
            assertEquals(worst, point.station());
            hands.press("Down ctrl+e");
            bench.awaitStatus("Exclude " + point.label());
        }
        assertEquals(Set.copyOf(three), bench.excluded());
        assertTrue(bench.verticalMm() < before);
        assertReads(bench.strip(), "▼");
        assertReads(bench.strip(), "3 edits");
        assertStripExplains("since the study was opened");

        hands.press("ctrl+z ctrl+z ctrl+z");
        bench.await("the undoing", () -> !current.open().isDirty() && current.isUpToDate());
        assertEquals(before, bench.verticalMm());
    }

    @ParameterizedTest
    @ValueSource(strings = {SIMULATED, "ivs-2017-2018"})
    void masterFilesSetOneTypeBesideAnother(String data) throws Exception {
        boolean real = !data.equals(SIMULATED);
        bench.open(real ? Places.shared("data/" + data) : weeklySessions());
        List<Path> masters = real ? List.of(Places.shared("data/master")) : List.of(folder.resolve("master"));
        MPart view = bench.show("groups");
        if (real) {
            bench.act(() -> services.catalogues().load(CatalogueKind.MASTER, masters));
        } else {
            hands.answerFileDialog(
                    () -> hands.click((Control) view.getWidget(), "Load master files…"),
                    "Load IVS master files",
                    masters.getFirst());
            bench.awaitStatus("Load sessions");
        }
        hands.click((Control) view.getWidget(), "By type");
        bench.awaitStatus("Change the groups");

        Callable<List<String>> pair = () -> shown(bench.front(view, ChartPane.class)).series().stream()
                .filter(series -> series.mark().isSymbol())
                .map(series -> series.label().substring(0, 2))
                .toList();
        assertEquals(Set.of("R1", "R4"), Set.copyOf(pair.call()));
        if (real) {
            assertReads((Control) view.getWidget(), "baselines");
        }
        hands.clickTool((Control) view.getWidget(), "Fits");
        TablePane fits = bench.front(view, TablePane.class);
        List<String> names = column(fits, "name");
        List<String> sessions = column(fits, "sessions");
        assertEquals(
                real ? List.of("62", "65") : List.of("10", "10"),
                List.of(sessions.get(names.indexOf("R1")), sessions.get(names.indexOf("R4"))));
    }

    /** Twenty simulated days under the names of databases, and a master file that calls them R1 and R4 in turn. */
    private Path weeklySessions() throws Exception {
        String lengths = Files.readString(simulate("plain.csv", "--sessions=20"));
        StringBuilder master = new StringBuilder("## Master file format version 2.0\n");
        for (int day = 1; day <= 20; day++) {
            String type = day % 2 == 0 ? "R1" : "R4";
            String date = LocalDate.of(2005, 9, 11).plusDays(day).toString().replace("-", "");
            String code = type.toLowerCase(Locale.ROOT) + (100 + day);
            lengths = lengths.replace(String.format(Locale.ROOT, "SIMULATED-%04d", day), date + "-" + code);
            master.append("|IVS-" + type + "|" + date + "|" + code + "|1|17:00|24:00|KkWz|NASA|BONN||XA|NASA|0|\n");
        }
        write("master", master.toString());
        return write("simulated.csv", lengths);
    }

    @ParameterizedTest
    @ValueSource(strings = {SIMULATED, "getpar"})
    void aBreakIsAddedAndDraggedInAZoomedSeriesThatIsThenExported(String data) throws Exception {
        bench.open(
                data.equals(SIMULATED)
                        ? simulate(
                                "long.csv",
                                "--network=FORTLEZA,GILCREEK,KOKEE --sessions=300 --start=2000-01-03 --interval=7 --step=GILCREEK@2002-11-03=20,-50,30")
                        : Places.shared("data/getpar"));
        bench.act(() -> services.selection().set(List.of(Subject.baseline("FORTLEZA/GILCREEK"))));
        ChartPane series = bench.chart("series");
        hands.press("ctrl+m");
        bench.await("the maximised view", () -> series.getSize().x > 1000);
        hands.drag(
                high(series, "2002-07-01"),
                bench.ask(() -> new Point(
                        high(series, "2003-03-01").x,
                        series.plot().toDisplay(0, series.plot().getSize().y - 8).y)));
        bench.await("the zoom", series::isZoomed);
        Interval zoom = shown(series).x().range().orElseThrow();
        assertEquals(Epochs.parseStart("2002-07-01"), zoom.low(), 10);
        assertEquals(Epochs.parseStart("2003-03-01"), zoom.high(), 10);

        hands.choose(series, high(series, "2002-09-01"), "Add a Break Here at GILCREEK");
        bench.awaitStatus("Add a break at GILCREEK");
        hands.drag(bench.ask(() -> high(series, breakMjd())), high(series, "2002-11-03"));
        bench.awaitStatus("Move the break at GILCREEK");
        assertEquals(Epochs.parseStart("2002-11-03"), bench.ask(this::breakMjd), 1);
        assertEquals(zoom, shown(series).x().range().orElseThrow());

        hands.press("ctrl+shift+e");
        Shell dialog = hands.dialog();
        String export = bench.ask(() -> Bench.text(dialog.getDefaultButton()));
        Path file = folder.resolve("view.pdf");
        hands.answerFileDialog(() -> hands.click(dialog, export), "Export the chart", file);
        bench.awaitStatus("Wrote " + file);
        Path expected = folder.resolve("expected.pdf");
        Figures.save(shown(series), FigureSize.page(shown(series)), expected);
        String text = textOf(file);
        assertEquals(textOf(expected), text);
        assertTrue(text.contains("Nov") && text.contains("Break") && !text.contains("2004"), text);
    }

    private static String textOf(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private double breakMjd() {
        return current.study().getBreaks().getFirst().getEpochMjd();
    }

    private Point high(ChartPane series, String date) {
        return high(series, Epochs.parseStart(date));
    }

    /** Near the top of the plot, where no point lies. */
    private Point high(ChartPane series, double mjd) {
        return bench.ask(
                () -> new Point(series.onDisplay(mjd, 0).x, series.plot().toDisplay(0, 6).y));
    }

    @Test
    void aSecondSolutionBringsItsVerdictAndAThirdSpoilsNothing() throws Exception {
        bench.open(simulate("before.csv", "--sigma-v=8"));
        hands.answerFileDialog(
                () -> hands.press("ctrl+i"),
                "Import files as one solution",
                simulate("after.csv", "--sigma-v=4 --variant=1"));
        bench.await("the verdict", () -> current.comparison().isPresent());
        MPart view = bench.part("comparison");
        bench.front(view, ChartPane.class);
        assertReads((Control) view.getWidget(), "after.csv (simulated) is better than before.csv");
        assertReads(bench.strip(), "% better");
        assertReads(bench.strip(), "15 sessions");
        assertTrue(shown(bench.front(bench.part("series"), ChartPane.class))
                .layers()
                .contains("Other solutions"));

        bench.open(simulate("later.csv", "--start=2010-01-01"));
        assertReads(bench.strip(), "No verdict");
        bench.act(() -> Bench.within((Control) view.getWidget())
                .filter(Combo.class::isInstance)
                .findFirst()
                .orElseThrow()
                .setFocus());
        hands.press("Up");
        assertReads(bench.strip(), "% better");
    }

    @Test
    void aSavedStudyGrows() throws Exception {
        List<String> lines = Files.readAllLines(simulate("all.csv", "--sessions=12"));
        IntFunction<String> third = part -> lines.getFirst() + "\n"
                + String.join("\n", lines.subList(1 + part * 4 * 55, 1 + (part + 1) * 4 * 55)) + "\n";
        bench.open(write("weekly/first.csv", third.apply(0)).getParent());
        Path study = folder.resolve("study.blr");
        bench.act(() -> services.edits().toggle(List.of(Subject.station("SVETLOE"))));
        bench.act(() -> services.studies().saveTo(study));
        bench.act(services.studies()::newStudy);
        bench.open(study);

        hands.answerFileDialog(() -> hands.press("ctrl+d"), "Add files to weekly", write("second.csv", third.apply(1)));
        bench.awaitStatus("Add files to weekly: 4 new sessions, 8 in all");
        write("weekly/third.csv", third.apply(2));
        hands.press("ctrl+r");
        bench.awaitStatus("Read weekly again: 4 new sessions, 12 in all");
        assertReads(bench.strip(), "4 new sessions");
        assertEquals(
                Json.value(
                        Cli.json("analyze", folder.resolve("all.csv"), "--exclude-station=SVETLOE"),
                        "wrms",
                        "likelihood",
                        "sigma_v_mm"),
                bench.verticalMm());
        hands.press("ctrl+z");
        bench.awaitStatus("Undone");
        assertEquals(8, rows(bench.table("sessions")).size());
    }

    @Test
    void aFileThatHasGrownIsReadAgainWithoutAWarning() throws Exception {
        bench.open(simulate("growing.csv", "--sessions=8"));
        Path grown = simulate("growing.csv", "--sessions=12 --seed=2");
        hands.press("ctrl+r");
        bench.awaitStatus("Read growing.csv again: 4 new sessions");
        assertEquals(Json.value(Cli.json("analyze", grown), "wrms", "likelihood", "sigma_v_mm"), bench.verticalMm());
        assertEquals(
                List.of(),
                bench.ask(current::problems).stream().filter(Problem::isWarning).toList());
    }

    @Test
    void aFileThatNowHoldsOtherSessionsAddsThemAndLosesNone() throws Exception {
        bench.open(simulate("latest.csv", "--sessions=8"));
        simulate("latest.csv", "--sessions=5 --start=2006-01-01");
        hands.press("ctrl+r");
        bench.awaitStatus("Read latest.csv again: 5 new sessions, 13 in all");
    }
}
