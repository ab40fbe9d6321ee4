package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.blr.findings.Findings;
import org.blr.model.study.Session;
import org.blr.report.Report;
import org.blr.results.Blunders;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.SessionReport;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.state.Background;
import org.blr.ui.state.ShownSession;
import org.eclipse.swt.widgets.Composite;

/** Each station's offset in one session, with its observations and delay WRMS. */
public final class SessionStationsView extends ResultView {

    @Inject
    private ShownSession session;

    @Inject
    private Background<Report> background;

    @Inject
    private Stepper stepper;

    @Override
    protected void create(Composite parent) {
        stepper.create(parent);
        super.create(parent);
    }

    @Override
    protected ViewContent content() {
        return service()
                .findings()
                .flatMap(findings -> session.name()
                        .flatMap(name -> background.get(
                                List.of(service().solution(), name),
                                findings,
                                "Testing the session",
                                progress -> report(findings, name))))
                .map(report -> ViewContent.of(Page.all(
                                List.of(), report.tables().get(), Map.of("stations", "Stations", "lengths", "Lengths")))
                        .withCaption(String.join(" ", report.answer())))
                .orElse(ViewContent.message(
                        service().findings().isPresent() && session.name().isEmpty()
                                ? "This input has no sessions."
                                : "Fitting…"));
    }

    private static Report report(Findings findings, String name) {
        List<String> names = findings.part(Repeatabilities.class).solution().getSessions().stream()
                .map(Session::getName)
                .toList();
        return SessionReport.of(findings.part(Blunders.class).in(names.indexOf(name)));
    }
}
