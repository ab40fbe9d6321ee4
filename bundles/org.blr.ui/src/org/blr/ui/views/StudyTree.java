package org.blr.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.model.Studies;
import org.blr.model.study.Baseline;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.report.Subject;
import org.blr.ui.state.Edits;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The study's model as a tree: solutions, and under each its stations, sessions and baselines. */
final class StudyTree implements ITreeContentProvider {
    /** A native tree crawls with more, and nobody scrolls through them. */
    private static final int MOST_CHILDREN = 400;

    enum Kind {
        STATIONS,
        SESSIONS,
        BASELINES
    }

    record Group(Solution solution, Kind kind) {
        List<? extends EObject> members() {
            return switch (kind) {
                case STATIONS -> solution.getStations();
                case SESSIONS -> solution.getSessions();
                case BASELINES -> solution.getBaselines();
            };
        }
    }

    record More(Group group, int count) {}

    private String filter = "";

    void setFilter(String text) {
        filter = text.strip().toUpperCase(Locale.ROOT);
    }

    static Subject subject(Object node) {
        return switch (node) {
            case Station station -> Subject.station(station.getName());
            case Session session -> Subject.session(session.getName());
            case Baseline baseline -> Subject.baseline(Studies.nameOf(baseline));
            case null, default -> Subject.NONE;
        };
    }

    static Solution solution(Object node) {
        return switch (node) {
            case Solution solution -> solution;
            case EObject member -> (Solution) member.eContainer();
            case Group group -> group.solution();
            case More more -> more.group().solution();
            case null, default -> null;
        };
    }

    static String label(Object node) {
        return switch (node) {
            case Solution solution -> Studies.title(solution);
            case Group group ->
                group.kind().name().charAt(0) + group.kind().name().substring(1).toLowerCase(Locale.ROOT) + " ("
                        + group.members().size() + ")";
            case More more -> more.count() + " more; use the filter";
            default -> subject(node).label();
        };
    }

    /** The node of a subject, if it is among those shown. */
    Optional<Object> find(Solution solution, Subject subject) {
        Kind kind =
                subject.baseline() != null ? Kind.BASELINES : subject.session() != null ? Kind.SESSIONS : Kind.STATIONS;
        Subject wanted = kind == Kind.BASELINES ? Subject.baseline(subject.baseline()) : Edits.narrowest(subject);
        return Arrays.stream(getChildren(new Group(solution, kind)))
                .filter(node -> node instanceof EObject && subject(node).equals(wanted))
                .findFirst();
    }

    @Override
    public Object[] getElements(Object study) {
        return ((Study) study).getSolutions().toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        if (node instanceof Solution solution) {
            return Arrays.stream(Kind.values())
                    .map(kind -> new Group(solution, kind))
                    .filter(group -> !group.members().isEmpty())
                    .toArray();
        }
        if (!(node instanceof Group group)) {
            return new Object[0];
        }
        List<? extends EObject> matches = filter.isEmpty()
                ? group.members()
                : group.members().stream()
                        .filter(member -> label(member).toUpperCase(Locale.ROOT).contains(filter))
                        .toList();
        return Stream.concat(
                        matches.stream().limit(MOST_CHILDREN),
                        Stream.of(new More(group, matches.size() - MOST_CHILDREN))
                                .filter(more -> more.count() > 0))
                .toArray();
    }

    @Override
    public Object getParent(Object node) {
        return switch (node) {
            case Group group -> group.solution();
            case Station station -> new Group(solution(station), Kind.STATIONS);
            case Session session -> new Group(solution(session), Kind.SESSIONS);
            case Baseline baseline -> new Group(solution(baseline), Kind.BASELINES);
            default -> null;
        };
    }

    @Override
    public boolean hasChildren(Object node) {
        return node instanceof Solution || node instanceof Group;
    }
}
