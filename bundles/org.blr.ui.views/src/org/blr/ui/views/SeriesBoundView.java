package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import org.blr.report.Report;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.state.SeriesChoice;

/** A view of the selected baseline or station over time. */
abstract class SeriesBoundView extends ResultView {

    @Inject
    private SeriesChoice choice;

    protected abstract ViewContent content(Report series);

    @Override
    protected final ViewContent content() {
        return service()
                .series()
                .map(this::content)
                .orElseGet(() -> ViewContent.message(
                        choice.isPending()
                                ? "Fitting…"
                                : service()
                                        .seriesSubject()
                                        .map(subject -> "This solution has no series of " + subject.label() + ".")
                                        .orElse("There is no series to show.")));
    }

    @Override
    protected final List<String> command() {
        return service()
                .seriesSubject()
                .filter(subject -> service().series().isPresent())
                .map(subject -> List.of(
                        "series",
                        subject.baseline() == null
                                ? "--station=" + subject.station()
                                : "--baseline=" + subject.baseline()))
                .orElseGet(super::command);
    }
}
