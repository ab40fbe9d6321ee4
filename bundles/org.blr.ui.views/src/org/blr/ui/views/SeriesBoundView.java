package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.actions.EventActions;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.StudyEdits;

/** A view of the selected baseline or station over time. */
abstract class SeriesBoundView extends ResultView {

    @Inject
    private SeriesChoice choice;

    @Inject
    private StudyEdits edits;

    @Inject
    private EventActions events;

    protected abstract ViewContent content(Report series);

    @Override
    protected final ViewContent content() {
        Optional<Subject> station = wanted().filter(subject -> subject.baseline() == null);
        Optional<String> exclusion = station.flatMap(edits::exclusionOf);
        if (exclusion.isPresent()) {
            ViewContent.Offer restore =
                    new ViewContent.Offer("Restore It", () -> edits.restore(List.of(station.get())));
            return ViewContent.message(exclusion.get()).withOffers(withEvents(restore));
        }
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

    /** As it was selected, for a baseline may stand in for a station. */
    Optional<Subject> wanted() {
        return choice.wanted();
    }

    /** The offer, and that to acknowledge the station's open events. */
    List<ViewContent.Offer> withEvents(ViewContent.Offer offer) {
        return Stream.concat(Stream.of(offer), wanted().stream().flatMap(subject -> events.offersFor(subject).stream()))
                .toList();
    }
}
