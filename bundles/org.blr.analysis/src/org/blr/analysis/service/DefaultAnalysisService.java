package org.blr.analysis.service;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.analysis.AnalysisService;
import org.blr.analysis.InstalledModels;
import org.blr.analysis.compare.Comparing;
import org.blr.analysis.fits.Analyzer;
import org.blr.analysis.fits.Forecasting;
import org.blr.analysis.groups.GroupAnalysis;
import org.blr.analysis.series.ReductionProblems;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.fit.engine.FittingEngine;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.results.Analysis;
import org.blr.results.Outlook;
import org.blr.results.Prediction;
import org.blr.results.SolutionFindings;
import org.blr.results.compare.Comparison;
import org.blr.results.groups.GroupFindings;
import org.blr.results.series.Repeatabilities;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Assembles the steps of the method. It keeps no state, so any number of analyses may run at once. */
@Component
public final class DefaultAnalysisService implements AnalysisService {
    private final FittingEngine engine;
    private final InstalledModels installed;

    @Activate
    public DefaultAnalysisService(@Reference FittingEngine engine, @Reference InstalledModels installed) {
        this.engine = engine;
        this.installed = installed;
    }

    @Override
    public Repeatabilities reduce(StudySnapshot study, Solution solution, Progress progress) {
        return analyzer(progress).reduce(solution, study.decisions());
    }

    @Override
    public SolutionFindings analyze(Repeatabilities table, BitSet newSessions, Progress progress) {
        return new ComputedFindings(table, newSessions, this::analyzer, progress);
    }

    @Override
    public Comparison compare(List<Repeatabilities> tables, Progress progress) {
        return Comparing.of(tables, analyzer(progress)::analyze, progress);
    }

    @Override
    public GroupFindings compareUnpaired(List<Repeatabilities> tables, Progress progress) {
        return GroupAnalysis.ofInputs(tables, analyzer(progress), progress);
    }

    @Override
    public List<Problem> problems(Repeatabilities table) {
        return ReductionProblems.of(table);
    }

    @Override
    public Optional<Outlook> outlook(Analysis analysis, Progress progress) {
        return Forecasting.outlook(analysis, analyzer(progress), progress);
    }

    @Override
    public List<Prediction> predict(
            List<Prediction.Planned> network, Outlook outlook, Map<String, Outlook.Errors> given) {
        return network.stream().map(new Forecasting(outlook, given)::of).toList();
    }

    @Override
    public List<Prediction> predict(
            List<Prediction.Planned> network, Outlook.Errors usual, Map<String, Outlook.Errors> given) {
        return network.stream()
                .map(planned -> Forecasting.of(planned, usual, given))
                .toList();
    }

    @Override
    public List<String> models(Settings settings) {
        return analyzer(Progress.NONE).models(settings);
    }

    private Analyzer analyzer(Progress progress) {
        return new Analyzer(engine, installed, progress);
    }
}
