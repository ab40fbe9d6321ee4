package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.report.Subject;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.ShownSession;
import org.blr.ui.state.Subjects;
import org.blr.ui.window.Perspective;
import org.blr.ui.window.Perspectives;
import org.blr.ui.window.Views;
import org.eclipse.e4.ui.workbench.modeling.EPartService.PartState;

/** Opens the page of a station or a session, and goes from one to the next. */
public final class Browsing {
    @Inject
    private CurrentStudy current;

    @Inject
    private SharedSelection selection;

    @Inject
    private Perspectives perspectives;

    @Inject
    private SeriesChoice series;

    @Inject
    private ShownSession session;

    /** A station in a session opens the page that is not showing already. */
    public void open(Subject subject) {
        boolean hasSeries = !Subjects.stations(subject).isEmpty();
        selection.set(List.of(subject));
        if (subject.session() != null && !(hasSeries && isOnSession())) {
            openSession();
        } else if (hasSeries) {
            openStation();
        }
    }

    public void openStation() {
        perspectives.show(Views.POINTS, PartState.ACTIVATE);
    }

    public void openSession() {
        perspectives.show(Views.SESSION, PartState.ACTIVATE);
    }

    private boolean isOnSession() {
        return perspectives.shown() == Perspective.SESSION;
    }

    /** What the page can show: sessions by time, or stations by name. Other perspectives have none. */
    public List<String> names() {
        Stream<Solution> solution = current.solution().stream();
        return switch (perspectives.shown()) {
            case SESSION ->
                solution.flatMap(one -> one.getSessions().stream())
                        .sorted(Comparator.comparingDouble(Session::getEpochMjd))
                        .map(Session::getName)
                        .toList();
            case STATION ->
                solution.flatMap(one -> one.getStations().stream())
                        .map(Station::getName)
                        .sorted()
                        .toList();
            default -> List.of();
        };
    }

    /** Empty while the page shows a baseline that was chosen as such. */
    public Optional<String> shown() {
        return isOnSession() ? session.name() : series.wanted().map(Subject::station);
    }

    public void goTo(String name) {
        selection.set(List.of(isOnSession() ? Subject.session(name) : Subject.station(name)));
    }

    /** The first follows the last. */
    public void step(int by) {
        List<String> names = names();
        if (!names.isEmpty()) {
            goTo(names.get(Math.floorMod(shown().map(names::indexOf).orElse(by > 0 ? -1 : 0) + by, names.size())));
        }
    }
}
