package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.model.Studies;
import org.blr.model.study.Session;
import org.blr.model.study.Station;
import org.blr.report.Subject;
import org.blr.results.StationRank;
import org.blr.sections.common.Words;
import org.blr.ui.SelectedBreak;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.ShownSession;
import org.blr.ui.state.Subjects;
import org.blr.ui.window.Perspective;
import org.blr.ui.window.Perspectives;
import org.blr.ui.window.Views;
import org.eclipse.e4.ui.workbench.modeling.EPartService.PartState;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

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

    private final List<Text> searchFields = new ArrayList<>();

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

    public boolean isOnStation() {
        return perspectives.shown() == Perspective.STATION;
    }

    private boolean isOnSession() {
        return perspectives.shown() == Perspective.SESSION;
    }

    /** @param text its name, and what else it can be found by */
    public record Match(Subject subject, String text) {}

    /** Whether the perspective shows one station or session at a time. */
    public boolean canStep() {
        return current.hasData() && perspectives.shown() != Perspective.PLAN;
    }

    /** Sessions by time, or else stations, the worst first. */
    private List<Subject> inOrder() {
        if (isOnSession()) {
            return sessions().map(one -> Subject.session(one.getName())).toList();
        }
        Stream<String> ranked = current.findings().stream()
                .flatMap(found -> found.stationFindings().ranks().stream())
                .map(StationRank::station);
        Stream<String> all = current.solution().stream()
                .flatMap(one -> one.getStations().stream())
                .map(Station::getName)
                .sorted();
        return Stream.concat(ranked, all).distinct().map(Subject::station).toList();
    }

    private Stream<Session> sessions() {
        return current.solution().stream()
                .flatMap(one -> one.getSessions().stream())
                .sorted(Comparator.comparingDouble(Session::getEpochMjd));
    }

    /** What the page can show that has this text in it: sessions, the newest first, or stations and then baselines. */
    public Stream<Match> find(String typed) {
        String part = typed.strip().toUpperCase(Locale.ROOT);
        Stream<Match> all = isOnSession()
                ? sessions().toList().reversed().stream()
                        .map(one -> new Match(
                                Subject.session(one.getName()),
                                Words.name(one) + ", " + Epochs.date(one.getEpochMjd())))
                : Stream.concat(
                                inOrder().stream(),
                                current.solution().stream()
                                        .flatMap(one -> one.getBaselines().stream())
                                        .map(Studies::nameOf)
                                        .map(Subject::baseline))
                        .map(subject -> new Match(subject, subject.label()));
        return all.filter(match -> match.text().toUpperCase(Locale.ROOT).contains(part))
                .sorted(Comparator.comparing(match -> !match.subject().label().equalsIgnoreCase(part)));
    }

    /** The name of what the page shows. */
    public Optional<String> shown() {
        return isOnSession() ? session.name() : series.wanted().map(Subject::label);
    }

    /** The first follows the last. */
    public void step(int by) {
        List<Subject> all = inOrder();
        int index =
                shown().map(all.stream().map(Subject::label).toList()::indexOf).orElse(-1);
        if (!all.isEmpty()) {
            selection.set(List.of(all.get(Math.floorMod((index < 0 && by < 0 ? 0 : index) + by, all.size()))));
        }
    }

    /** To be run when the perspective changes. Keys act on the selection, so a page must not keep one that it does not show. */
    public void selectWhatThePageShows() {
        Predicate<Object> onPage = item -> switch (item) {
            case Subject subject ->
                isOnSession()
                        ? subject.session() != null
                        : !Subjects.stations(subject).isEmpty();
            case SelectedBreak selected -> isOnStation();
            default -> false;
        };
        if (perspectives.shown().isPage()
                && !selection.all(Object.class).stream().allMatch(onPage)) {
            selection.set((isOnSession() ? session.name().map(Subject::session) : series.wanted())
                    .stream().toList());
        }
    }

    /** Makes it one of the fields to which {@link #search} leads. */
    public void searchIn(Text field) {
        searchFields.add(field);
        field.addListener(SWT.Dispose, event -> searchFields.remove(field));
    }

    /** Gives the keyboard to the page's field for a name. */
    public void search() {
        // A view takes the focus when it becomes active, so that must come first.
        perspectives.show(isOnSession() ? Views.SESSION_STATIONS : Views.POINTS, PartState.ACTIVATE);
        searchFields.stream().filter(Text::isVisible).findFirst().ifPresent(field -> {
            field.setFocus();
            field.selectAll();
        });
    }
}
