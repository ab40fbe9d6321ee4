package org.blr.ui.views;

import java.util.List;
import org.blr.report.Report;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;

/** A view of the selected baseline or station over time. */
abstract class SeriesBoundView extends ResultView {
    protected abstract ViewContent content(Report series);

    @Override
    protected final ViewContent content() {
        if (service().findings().isEmpty()) {
            return ViewContent.message("Fitting…");
        }
        return service()
                .series()
                .map(this::content)
                .orElseGet(() -> ViewContent.message(service()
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
