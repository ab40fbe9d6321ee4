package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.SuggestedBreak;
import org.blr.analysis.compare.Verdict;
import org.blr.base.support.Epochs;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.model.study.WrmsConvention;
import org.blr.report.Subject;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.study.catalog.CatalogueKind;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.blr.ui.actions.Question;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.Desk;
import org.blr.ui.state.Edits;
import org.blr.ui.widgets.TablePane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbenchTest extends InFolder {
    private Bench bench;
    private Desk desk;

    @BeforeEach
    void start() throws Exception {
        bench = Bench.get();
        desk = bench.desk;
    }

    @AfterEach
    void theLogIsEmpty() {
        assertEquals(
                List.of(),
                bench.logged.stream()
                        .map(status -> status + " "
                                + Optional.ofNullable(status.getException())
                                        .map(e -> Arrays.toString(e.getStackTrace())))
                        .toList());
    }

    private void open(Path path) throws Exception {
        bench.act(() -> bench.actions.studies().importPaths(List.of(path)));
    }

    private static Dot highest(ChartPane chart) {
        return chart.chart().orElseThrow().series().getFirst().dots().stream()
                .max(Comparator.comparingDouble(Dot::y))
                .orElseThrow();
    }

    @Test
    void importSelectExcludeUndoSaveReopenAndCompare() throws Exception {
        open(simulate("before.csv", ""));
        double whole = bench.verticalMm();
        ChartPane curve = bench.pane("repeatability", "This solution", ChartPane.class);
        bench.awaitPainted(curve.plot(), () -> Theme.LIGHT.colour(Ink.MEASURED), 500);
        Subject baseline = bench.ask(() -> highest(curve).subject());
        bench.click(
                bench.ask(
                        () -> curve.onDisplay(highest(curve).x(), highest(curve).y())),
                1);
        bench.await("the baseline's selection", () -> desk.selection.get().equals(baseline));
        bench.awaitPainted(
                bench.pane("baselines", "Baselines", TablePane.class).grid(),
                () -> Theme.LIGHT.colour(Theme.Role.SELECTED),
                5000);

        ChartPane series = bench.pane("series", "Lengths", ChartPane.class);
        Subject point = bench.ask(() -> highest(series).subject());
        assertEquals(baseline.baseline(), point.baseline());
        bench.click(
                bench.ask(() ->
                        series.onDisplay(highest(series).x(), highest(series).y())),
                1);
        bench.await("the point's selection", () -> desk.selection.get().equals(point));
        bench.key("ctrl+e");
        bench.await("the exclusion", () -> desk.open.get().isDirty() && desk.isCurrent());
        double without = bench.verticalMm();
        assertTrue(without < whole);
        assertTrue(bench.ask(() -> bench.window.shell().getText()).startsWith("*"));
        assertTrue(bench.ask(() -> series.chart().orElseThrow().series().stream()
                .anyMatch(drawn -> drawn.mark() == Mark.CROSS
                        && drawn.dots().getFirst().subject().equals(point))));

        bench.key("ctrl+z");
        bench.await("the undo", () -> !desk.open.get().isDirty() && desk.isCurrent());
        assertEquals(whole, bench.verticalMm());
        bench.act(bench.actions.edits()::redo);
        Path study = folder.resolve("study.blr");
        bench.act(() -> bench.actions.studies().saveTo(study));
        bench.act(bench.actions.studies()::newStudy);
        Files.delete(folder.resolve("before.csv"));
        open(study);
        assertEquals(without, bench.verticalMm());
        assertEquals(without, Json.value(Cli.json("analyze", study), "wrms", "likelihood", "sigma_v_mm"));

        open(simulate("after.csv", "--sigma-v=4 --variant=1"));
        assertEquals(
                Verdict.BETTER,
                bench.ask(() ->
                        desk.results.get().comparison().differences().getFirst().verdict()));
        bench.awaitPainted(
                bench.pane("comparison", "By length", ChartPane.class).plot(),
                () -> Theme.LIGHT.colour(Ink.number(1)),
                300);
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void everyPagePaints(Theme theme) throws Exception {
        bench.act(bench.actions.studies()::exampleComparison);
        bench.act(() -> bench.actions.edits().set(Literals.SETTINGS__MODELS, "models", List.of("niell", "stations")));
        bench.act(() -> desk.theme.set(theme));
        for (String page : List.of(
                "repeatability/This solution",
                "repeatability/All solutions",
                "stations/Chart",
                "stations/Table",
                "series/Lengths",
                "series/Residuals",
                "series/Table",
                "fit/Values",
                "fit/All fits",
                "fit/Ranking",
                "fit/Residuals",
                "fit/Iterations",
                "comparison/By length",
                "comparison/By station",
                "comparison/Baselines",
                "comparison/Stations",
                "comparison/Fits",
                "comparison/Matched",
                "baselines/Baselines",
                "sessions/Sessions")) {
            Control pane = bench.pane(page.split("/")[0], page.split("/")[1], Control.class);
            if (pane instanceof ChartPane chart) {
                bench.awaitPainted(
                        chart.plot(),
                        () -> theme.colour(
                                chart.chart().orElseThrow().series().getFirst().ink()),
                        100);
            } else {
                assertTrue(bench.ask(((TablePane) pane)::table).size() > 0, page);
                bench.awaitPainted(((TablePane) pane).grid(), () -> theme.colour(Theme.Role.TEXT), 30);
            }
        }
        for (String view : List.of("edits", "problems", "properties", "settings", "explorer")) {
            bench.act(() -> bench.window.show(view));
        }
        bench.act(bench.window::resetLayout);
        bench.act(() -> desk.theme.set(Theme.LIGHT));
        bench.awaitPainted(
                bench.pane("repeatability", "This solution", ChartPane.class).plot(),
                () -> Theme.LIGHT.colour(Ink.MEASURED),
                500);
    }

    @Test
    void filesDroppedOnTheWindowAreImported() throws Exception {
        String[] files = {simulate("dropped.csv", "").toString()};
        Shell source = bench.ask(() -> {
            Shell shell = new Shell(SWT.NO_TRIM | SWT.ON_TOP);
            DragSource drag = new DragSource(shell, DND.DROP_COPY);
            drag.setTransfer(FileTransfer.getInstance());
            drag.addListener(DND.DragSetData, event -> event.data = files);
            shell.setBounds(100, 100, 80, 80);
            shell.open();
            return shell;
        });
        bench.xdotool(
                "sleep 0.5 mousemove 130 130 sleep 0.2 mousedown 1 sleep 0.2 mousemove 150 150 sleep 0.3 mousemove 170 170 sleep 0.3 mousemove 500 600 sleep 0.3 mousemove 520 610 sleep 0.3 mouseup 1");
        bench.await("the import", () -> desk.hasData() && desk.isCurrent());
        bench.act(source::dispose);
        assertEquals(55, bench.ask(() -> desk.analysis.get().table().rows().size()));
    }

    @Test
    void aTableSortsFiltersAndCopies() throws Exception {
        bench.act(bench.actions.studies()::example);
        TablePane table = bench.pane("baselines", "Baselines", TablePane.class);
        bench.awaitPainted(table.grid(), () -> Theme.LIGHT.colour(Theme.Role.TEXT), 30);
        bench.click(bench.ask(() -> table.grid().toDisplay(table.grid().getStartXOfColumnPosition(2) + 30, 10)), 1);
        bench.await(
                "the shortest baseline on top",
                () -> table.table().subjects().apply(0).baseline().equals("ALGOPARK/WESTFORD"));
        bench.act(() -> ((Text) table.getChildren()[0]).setText("kokee"));
        assertEquals(10, bench.ask(table::table).size());
        bench.act(table::setFocus);
        bench.key("ctrl+c");
        bench.await("the copy", () -> desk.status.get().equals("Copied 10 rows"));
    }

    @Test
    void theCopiedCommandLineReproducesTheView() throws Exception {
        open(simulate("input.csv", "--sessions=40 --step=KOKEE@2005-10-01=0,0,60"));
        SuggestedBreak suggested =
                bench.ask(() -> desk.results.get().findings().suggestedBreaks().getFirst());
        Edits edits = bench.actions.edits();
        Path breaks = write("breaks", "WETTZELL 2005-09-20\nHARTRAO 2005-09-25\n");
        bench.act(() -> bench.actions.editing().load(Map.of(CatalogueKind.BREAKS, List.of(breaks))));
        bench.act(() -> {
            edits.toggleBreak(desk.study().getBreaks().getFirst());
            edits.addBreak(suggested.station(), suggested.epochMjd());
            edits.toggle(List.of(
                    Subject.station("SVETLOE"),
                    Subject.session("SIMULATED-0003"),
                    new Subject(null, "KOKEE/WETTZELL", "SIMULATED-0005")));
            edits.set(Literals.SETTINGS__WRMS, "WRMS", WrmsConvention.PLAIN);
            edits.set(Literals.SETTINGS__TO_MJD, "To", Epochs.parseEnd("2005-10-18"));
        });
        assertEquals(List.of(), bench.ask(() -> desk.results.get().findings().suggestedBreaks()));
        String command = bench.ask(() -> bench.actions.exports().commandLine(Question.analysis()))
                .orElseThrow();
        assertEquals(
                bench.verticalMm(),
                Json.value(
                        Cli.json((Object[]) command.substring("blr ".length()).split(" ")),
                        "wrms",
                        "likelihood",
                        "sigma_v_mm"),
                command);
        bench.act(() -> bench.actions.exports().reportInto(Question.analysis(), folder.resolve("report")));
        assertTrue(Files.readString(folder.resolve("report/report.html")).contains(command));
        bench.act(() -> IntStream.range(0, 6).forEach(step -> edits.undo()));
        assertTrue(bench.ask(() -> !desk.open.get().isDirty()
                && desk.study().getBreaks().isEmpty()
                && desk.study().getSettings().getToMjd() == null));
    }

    @Test
    void aStaleOrCancelledResultNeverShows() throws Exception {
        bench.act(bench.actions.studies()::example);
        List<Integer> shown = new CopyOnWriteArrayList<>();
        Shell owner = bench.ask(Shell::new);
        bench.act(() -> {
            desk.analysis.watch(
                    owner, () -> shown.add(desk.analysis.get().table().rows().size()));
            Stream.of("KOKEE", "WETTZELL", "HARTRAO")
                    .forEach(station -> bench.actions.edits().toggle(List.of(Subject.station(station))));
        });
        bench.act(() -> {
            bench.actions.edits().undo();
            desk.background.cancelAll();
            owner.getDisplay().asyncExec(() -> assertFalse(desk.isCurrent()));
        });
        bench.act(owner::dispose);
        assertEquals(List.of(28, 28), shown);
    }

    @Test
    void aPluginsModelAppearsWithNoCodeOfItsOwn() throws Exception {
        bench.act(bench.actions.studies()::example);
        bench.act(() -> bench.actions.help().install(Places.EXAMPLE_JAR));
        bench.act(() -> bench.window.show("settings"));
        Button tick = bench.ask(() -> buttons(bench.window.shell())
                .filter(button -> button.getText().equals("correlated"))
                .findFirst()
                .orElseThrow());
        bench.click(bench.ask(() -> tick.toDisplay(8, tick.getSize().y / 2)), 1);
        ChartPane curve = bench.pane("repeatability", "This solution", ChartPane.class);
        bench.await(
                "its curve",
                () -> curve.chart().orElseThrow().series().stream()
                        .anyMatch(series -> series.label().startsWith("correlated: σh")));
        bench.settle();
        assertEquals(
                2,
                bench.ask(bench.pane("fit", "Ranking", TablePane.class)::table).size());
    }

    private static Stream<Button> buttons(Control control) {
        return control instanceof Button button
                ? Stream.of(button)
                : control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(WorkbenchTest::buttons)
                        : Stream.empty();
    }
}
