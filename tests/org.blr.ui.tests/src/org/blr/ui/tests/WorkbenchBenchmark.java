package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;
import org.blr.tests.support.Places;
import org.blr.tests.support.Waiting;
import org.blr.ui.charts.ChartPane;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** Times edits in the study that blr.study names. benchmarks/workbench runs it. */
class WorkbenchBenchmark {
    private static final int EDITS = 21;

    private volatile long longestPauseNanos;

    @Test
    void fromExcludingAPointToTheRedrawnCurve() throws Exception {
        List<String> lines = new ArrayList<>();
        for (String input : System.getProperty("blr.study").split(",")) {
            lines.add(measure(Bench.get(), Path.of(input)));
        }
        Files.write(Places.ROOT.resolve("tests/org.blr.ui.tests/target/benchmark.txt"), lines);
        assertEquals(List.of(), Bench.get().logged);
    }

    private String measure(Bench bench, Path input) throws Exception {
        bench.open(input);
        ChartPane curve = bench.chart("repeatability");
        Repeatabilities table = bench.ask(bench.current::findings).orElseThrow().table();
        List<Motion> motions = table.motions().toList();
        double[] millis = new double[motions.size() > 1000 ? 3 : EDITS];
        longestPauseNanos = 0;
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
            Waiting.until("the refit", () -> {
                long asked = System.nanoTime();
                boolean done = bench.ask(bench.current::isUpToDate);
                longestPauseNanos = Math.max(longestPauseNanos, System.nanoTime() - asked);
                return done;
            });
            millis[edit] = (painted.get() - start) / 1e6;
        }
        Arrays.sort(millis);
        return input.getFileName() + ": exclusion to redrawn curve " + Math.round(millis[millis.length / 2])
                + " ms (median of " + millis.length + ", slowest " + Math.round(millis[millis.length - 1])
                + "); longest pause of the window " + longestPauseNanos / 1_000_000 + " ms";
    }
}
