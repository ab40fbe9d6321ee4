package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.model.study.Grouping;
import org.blr.model.study.WrmsConvention;
import org.blr.report.Subject;
import org.blr.report.chart.Ink;
import org.blr.results.SuggestedBreak;
import org.blr.study.catalog.CatalogueKind;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.blr.tests.support.Waiting;
import org.blr.ui.SelectedBreak;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.widgets.PagesPane;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.ViewCatalog;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbenchTest extends InWorkbench {
    @Test
    void importSelectExcludeUndoSaveAndReopen() throws Exception {
        bench.open(simulate("before.csv", ""));
        double whole = bench.verticalMm();
        ChartPane curve = bench.chart("repeatability");
        bench.awaitPainted(curve.plot(), () -> Theme.LIGHT.colour(Ink.MEASURED), 300);
        Subject baseline = highest(curve).subject();
        hands.click(at(curve, highest(curve)));
        bench.await("the baseline's selection", () -> bench.selection().equals(List.of(baseline)));
        bench.awaitPainted(bench.table("baselines").grid(), () -> Theme.LIGHT.colour(Theme.Role.SELECTED), 5000);

        ChartPane series = bench.chart("series");
        Subject point = highest(series).subject();
        assertEquals(baseline.baseline(), point.baseline());
        hands.click(at(series, highest(series)));
        bench.await("the point's selection", () -> bench.selection().equals(List.of(point)));
        hands.press("ctrl+e");
        bench.awaitStatus("Exclude");
        double without = bench.verticalMm();
        assertTrue(without < whole);
        assertTrue(bench.ask(bench.shell()::getText).startsWith("*"));
        assertTrue(shown(series).series().stream()
                .anyMatch(drawn ->
                        drawn.isLeftOut() && drawn.dots().getFirst().subject().equals(point)));

        hands.press("ctrl+z");
        bench.awaitStatus("Undone");
        assertEquals(whole, bench.verticalMm());
        assertFalse(bench.ask(() -> current.open().isDirty()));
        bench.act(services.edits()::redo);
        Path study = folder.resolve("study.blr");
        bench.act(() -> services.studies().saveTo(study));
        bench.act(services.studies()::newStudy);
        Files.delete(folder.resolve("before.csv"));
        bench.open(study);
        assertEquals(without, bench.verticalMm());
        assertEquals(without, Json.value(Cli.json("analyze", study), "wrms", "likelihood", "sigma_v_mm"));
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void everyPageOfEveryViewPaints(Theme theme) throws Exception {
        bench.act(services.studies()::exampleComparison);
        bench.act(() -> {
            services.edits().changeSettings("Change", settings -> {
                settings.getModels().addAll(List.of("niell", "stations"));
                settings.setGroupBy(Grouping.YEAR);
            });
            services.edits().toggle(List.of(Subject.session("SIMULATED-0003")));
            services.preferences().put(WorkbenchPreferences.Key.THEME, theme);
        });
        int painted = 0;
        for (MPartDescriptor view : bench.ask(bench.context.get(ViewCatalog.class)::views)) {
            MPart part = bench.ask(
                            () -> services.perspectives().show(view.getElementId(), EPartService.PartState.ACTIVATE))
                    .orElseThrow();
            bench.settle();
            assertNotNull(part.getObject(), view.getElementId());
            PagesPane pages = bench.pages(part);
            for (String page : pages == null ? List.<String>of() : bench.ask(pages::names)) {
                bench.act(() -> pages.turnTo(page));
                Control pane = bench.ask(pages::front);
                bench.awaitPainted(pane, () -> theme.colour(Theme.Role.GROUND), 3000);
                bench.awaitPainted(pane, () -> theme.colour(Theme.Role.TEXT), 5);
                assertTrue(
                        pane instanceof ChartPane chart
                                ? !shown(chart).series().isEmpty()
                                : !rows((TablePane) pane).isEmpty(),
                        view.getLabel() + ": " + page);
                painted++;
            }
        }
        assertTrue(painted >= 20, painted + " pages");
    }

    @Test
    void filesDroppedOnTheWindowAreImported() throws Exception {
        String[] files = {simulate("dropped.csv", "").toString()};
        List<Event> over = new CopyOnWriteArrayList<>();
        Shell source = bench.ask(() -> {
            Shell shell = new Shell(SWT.NO_TRIM | SWT.ON_TOP);
            DragSource drag = new DragSource(shell, DND.DROP_COPY);
            drag.setTransfer(FileTransfer.getInstance());
            drag.addListener(DND.DragSetData, event -> event.data = files);
            ((DropTarget) bench.shell().getData(DND.DROP_TARGET_KEY)).addListener(DND.DragOver, over::add);
            shell.setBackground(Theme.LIGHT.colour(Ink.FITTED));
            shell.setBounds(100, 100, 80, 80);
            shell.open();
            return shell;
        });
        bench.awaitPainted(source, () -> Theme.LIGHT.colour(Ink.FITTED), 3000);
        hands.send("mousemove 130 130 mousedown 1");
        hands.drain();
        Waiting.until("the drag to arrive", () -> {
            hands.send("mousemove 150 150 mousemove 170 170 mousemove 200 600 mousemove 220 610");
            hands.drain();
            return over.size() > 2;
        });
        hands.send("mouseup 1");
        bench.await("the import", () -> current.findings().isPresent());
        bench.act(source::dispose);
        assertEquals(55, rows(bench.table("baselines")).size());
    }

    @Test
    void theCopiedCommandLineReproducesTheView() throws Exception {
        bench.open(simulate("input.csv", "--sessions=40 --step=KOKEE@2005-10-01=0,0,60"));
        SuggestedBreak suggested = bench.ask(() ->
                current.findings().orElseThrow().breakFindings().suggested().getFirst());
        Path breaks = write("breaks", "WETTZELL 2005-09-20\nHARTRAO 2005-09-25\n");
        bench.act(() -> services.catalogues().load(CatalogueKind.BREAKS, List.of(breaks)));
        bench.act(() -> {
            services.breaks()
                    .remove(List.of(
                            new SelectedBreak(Subject.station("WETTZELL"), Epochs.parseStart("2005-09-20"), false)));
            services.breaks().add(suggested.station(), suggested.epochMjd());
            services.edits()
                    .toggle(List.of(
                            Subject.station("SVETLOE"),
                            Subject.session("SIMULATED-0003"),
                            new Subject(null, "KOKEE/WETTZELL", "SIMULATED-0005")));
            services.edits().changeSettings("Change", settings -> settings.setWrms(WrmsConvention.PLAIN));
            services.edits().changeSettings("Change", settings -> settings.setToMjd(Epochs.parseEnd("2005-10-18")));
        });
        assertEquals(
                List.of(),
                bench.ask(() -> current.findings().orElseThrow().breakFindings().suggested()));
        String command = bench.ask(() -> services.exports().commandLine(List.of("analyze")))
                .orElseThrow();
        assertEquals(
                bench.verticalMm(),
                Json.value(
                        Cli.json((Object[]) command.substring("blr ".length()).split(" ")),
                        "wrms",
                        "likelihood",
                        "sigma_v_mm"),
                command);
        bench.act(() -> services.exports().reportInto(List.of("analyze"), folder.resolve("report")));
        assertTrue(Files.readString(folder.resolve("report/report.html")).contains(command));
        bench.act(() -> IntStream.range(0, 6).forEach(step -> services.edits().undo()));
        assertTrue(bench.ask(() -> !current.open().isDirty()
                && current.study().getBreaks().isEmpty()
                && current.study().getSettings().getToMjd() == null));
    }

    @Test
    void aStaleOrCancelledResultNeverShows() throws Exception {
        openExample();
        List<Integer> shown = new CopyOnWriteArrayList<>();
        Shell owner = bench.ask(Shell::new);
        bench.act(() -> {
            Reactions.whileAlive(
                    owner,
                    () -> shown.add(current.latestFindings()
                            .orElseThrow()
                            .table()
                            .rows()
                            .size()));
            Stream.of("KOKEE", "WETTZELL", "HARTRAO")
                    .forEach(station -> services.edits().toggle(List.of(Subject.station(station))));
        });
        bench.act(() -> {
            services.edits().undo();
            services.jobs().cancelAll();
        });
        assertFalse(bench.ask(current::isUpToDate));
        bench.act(owner::dispose);
        assertEquals(List.of(55, 28), shown.stream().distinct().toList());
    }

    @Test
    void aPluginsModelAppearsWithNoCodeOfItsOwn() throws Exception {
        openExample();
        bench.act(() -> services.help().install(Places.EXAMPLE_JAR.toString()));
        Control settings = (Control) bench.show("settings").getWidget();
        bench.act(() -> Bench.within(settings)
                .filter(control -> Bench.text(control).equals("Correlated"))
                .forEach(Control::setFocus));
        hands.click(settings, "Correlated");
        bench.awaitStatus("Change Error models");
        assertTrue(shown(bench.chart("repeatability")).series().stream()
                .anyMatch(series -> series.label().contains("correlated")));
        PagesPane fit = bench.pages(bench.show("fit"));
        bench.act(() -> fit.turnTo("Ranking"));
        assertEquals(2, rows(bench.table("fit")).size());
        bench.act(services.edits()::undo);
        bench.act(() -> services.help().remove("org.example.correlated"));
        bench.show("settings");
        assertFalse(bench.texts(settings).contains("Correlated"));
    }
}
