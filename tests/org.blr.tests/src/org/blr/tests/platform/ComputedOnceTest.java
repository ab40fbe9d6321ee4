package org.blr.tests.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.blr.analysis.AnalysisService;
import org.blr.base.Progress;
import org.blr.fit.Baseline;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.Parameter;
import org.blr.library.Library;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Study;
import org.blr.plugins.Installed;
import org.blr.results.SolutionFindings;
import org.blr.results.series.Repeatabilities;
import org.blr.tests.support.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Counts the work of an analysis, by its model's evaluations and its reports of progress. */
class ComputedOnceTest {
    @RegisterExtension
    final Registered services = new Registered();

    private final AtomicInteger evaluations = new AtomicInteger();
    private final AtomicInteger steps = new AtomicInteger();
    private AnalysisService service;
    private Repeatabilities table;

    private record Counting(AtomicInteger evaluations) implements ErrorModel {
        @Override
        public String id() {
            return "counting";
        }

        @Override
        public String description() {
            return "R = a";
        }

        @Override
        public List<Parameter> parameters(Network network) {
            return List.of(Parameter.sigma("a", "mm", 2));
        }

        @Override
        public double varianceMm2(double[] values, Baseline baseline) {
            evaluations.incrementAndGet();
            return values[0] * values[0];
        }
    }

    @BeforeEach
    void reduceTheExample() {
        services.add(ErrorModel.class, new Counting(evaluations));
        Cli.service(Installed.class).extensions();
        Library library = Library.open();
        Study study = library.example();
        library.set(study, "model", "counting");
        service = Cli.service(AnalysisService.class);
        table = service.reduce(StudySnapshot.of(study), study.getSolutions().getFirst(), Progress.NONE);
        evaluations.set(0);
    }

    private SolutionFindings cancelledAt(int step) {
        steps.set(0);
        return service.analyze(table, (task, done, total) -> {
            if (steps.incrementAndGet() == step) {
                throw new CancellationException();
            }
        });
    }

    private List<Integer> work() {
        assertTrue(ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.MINUTES));
        return List.of(steps.get(), evaluations.get());
    }

    @Test
    void aResultCostsNothingUntilItIsAskedForAndThenOnlyOnce() {
        SolutionFindings findings = cancelledAt(-1);
        assertEquals(List.of(0, 0), work());
        findings.positionFindings();
        findings.breakFindings();
        assertEquals(0, evaluations.get(), "neither needs a fit");
        findings.complete();
        List<Integer> whole = work();
        findings.complete().problems();
        findings.worstStation();
        assertEquals(whole, work());

        evaluations.set(0);
        cancelledAt(-1).complete();
        assertEquals(whole, work(), "the order of asking changes nothing");
    }

    @Test
    void afterACancelNoWorkGoesOn() {
        cancelledAt(-1).complete();
        int all = work().getFirst();
        for (int tenth = 0; tenth < 10; tenth++) {
            int step = 1 + all * tenth / 10;
            SolutionFindings findings = cancelledAt(step);
            assertThrows(CancellationException.class, findings::complete);
            List<Integer> done = work();
            assertEquals(step, done.getFirst());
            assertThrows(CancellationException.class, findings::complete);
            assertEquals(done, work());
        }
    }
}
