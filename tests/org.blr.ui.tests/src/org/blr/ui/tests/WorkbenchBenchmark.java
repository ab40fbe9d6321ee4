package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;
import org.blr.tests.support.Places;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.widgets.PagesPane;
import org.blr.ui.window.ViewCatalog;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService.PartState;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** Times edits, and visits to every page, in the studies that blr.study names. benchmarks/workbench runs it. */
class WorkbenchBenchmark {
    private static final int EDITS = 21;
    private static final int LONGEST_LISTED = 12;

    @Test
    void editsAndPages() throws Exception {
        List<String> lines = new ArrayList<>();
        for (String input : System.getProperty("blr.study").split(",")) {
            Bench bench = Bench.get();
            try (Pauses pauses = new Pauses(bench)) {
                Map<String, Pauses.Pause> held = new LinkedHashMap<>();
                bench.open(Path.of(input));
                held.put("opening", pauses.longest());
                visitEveryPage(bench, step -> held.put(step, pauses.longest()));
                lines.add(Path.of(input).getFileName() + ": " + timeExclusions(bench));
                held.put("exclusions", pauses.longest());
                held.entrySet().stream()
                        .sorted(Comparator.comparingLong(
                                step -> -step.getValue().wallMs()))
                        .limit(LONGEST_LISTED)
                        .forEach(step -> lines.add("  the UI thread was held for "
                                + step.getValue().wallMs() + " ms ("
                                + step.getValue().cpuMs() + " ms of CPU): " + step.getKey()));
            }
        }
        Files.write(Places.ROOT.resolve("tests/org.blr.ui.tests/target/benchmark.txt"), lines);
        assertEquals(List.of(), Bench.get().logged);
    }

    private void visitEveryPage(Bench bench, Consumer<String> visited) throws Exception {
        for (MPartDescriptor view : bench.ask(bench.context.get(ViewCatalog.class)::views)) {
            MPart part = bench.ask(() -> bench.services.perspectives().show(view.getElementId(), PartState.ACTIVATE))
                    .orElseThrow();
            bench.settle();
            visited.accept(view.getLabel());
            PagesPane pages = bench.pages(part);
            for (String page : pages == null ? List.<String>of() : bench.ask(pages::names)) {
                bench.act(() -> pages.turnTo(page));
                visited.accept(view.getLabel() + ", " + page);
            }
        }
        bench.show("sessionStations");
        Hands hands = new Hands(bench);
        hands.press("ctrl+l 0 1 Return");
        bench.settle();
        visited.accept("typing a session's name");
    }

    private String timeExclusions(Bench bench) throws Exception {
        ChartPane curve = bench.chart("repeatability");
        Repeatabilities table = bench.ask(bench.current::findings).orElseThrow().table();
        List<Motion> motions = table.motions().toList();
        double[] millis = new double[motions.size() > 1000 ? 3 : EDITS];

        for (int edit = 0; edit < millis.length; edit++) {
            BaselineSeries series = motions.get(edit % motions.size()).series();
            Subject point = new Subject(
                    null, series.name(), table.session(series.session(1)).getName());
            bench.act(() -> bench.services.selection().set(List.of(point)));
            Thread.sleep(700);
            bench.settle();
            CompletableFuture<Long> painted = new CompletableFuture<>();
            long start = bench.ask(() -> {
                Optional<Chart> before = curve.chart();
                // The chart's own listener came first, so this one runs when the drawing is done.
                curve.plot().addListener(SWT.Paint, event -> {
                    if (!curve.chart().equals(before)) {
                        painted.complete(System.nanoTime());
                    }
                });
                long now = System.nanoTime();
                bench.services.editing().toggleSelection();
                return now;
            });
            bench.await("the refit", bench.current::isUpToDate);
            millis[edit] = (painted.get() - start) / 1e6;
        }
        Arrays.sort(millis);
        return "exclusion to redrawn curve " + Math.round(millis[millis.length / 2])
                + " ms (median of " + millis.length + ", slowest " + Math.round(millis[millis.length - 1])
                + ")";
    }
}
