package org.blr.ui.views.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blr.model.Studies;
import org.blr.model.study.Baseline;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage;
import org.blr.report.Subject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The study's model as a tree: its solutions with their stations, sessions and baselines, and its catalogues. */
final class StudyTree implements ITreeContentProvider {
    /** A native tree crawls with more, and nobody scrolls through them. */
    private static final int MOST_CHILDREN = 400;

    enum Kind {
        STATIONS("Stations", "stations", StudyPackage.Literals.SOLUTION__STATIONS),
        SESSIONS("Sessions", "sessions", StudyPackage.Literals.SOLUTION__SESSIONS),
        BASELINES("Baselines", "baselines", StudyPackage.Literals.SOLUTION__BASELINES),
        CATALOGUES("Catalogues", "catalogue", StudyPackage.Literals.STUDY__CATALOGUES);

        final String label;
        final String icon;
        private final EReference members;

        Kind(String label, String icon, EReference members) {
            this.label = label;
            this.icon = icon;
            this.members = members;
        }
    }

    /** @param owner a solution, or the study */
    record Group(EObject owner, Kind kind) {
        List<?> members() {
            return (List<?>) owner.eGet(kind.members);
        }
    }

    record More(Group group, int count) {}

    private String filter = "";

    void setFilter(String text) {
        filter = text.strip().toUpperCase(Locale.ROOT);
    }

    /** What a node is in the shared selection. */
    static Object item(Object node) {
        return switch (node) {
            case Station station -> Subject.station(station.getName());
            case Session session -> Subject.session(session.getName());
            case Baseline baseline -> Subject.baseline(Studies.nameOf(baseline));
            case EObject other -> other;
            default -> Subject.NONE;
        };
    }

    static Optional<Solution> solution(Object node) {
        return switch (node) {
            case Solution solution -> Optional.of(solution);
            case EObject member -> solution(member.eContainer());
            case Group group -> solution(group.owner());
            case More more -> solution(more.group());
            case null, default -> Optional.empty();
        };
    }

    static String label(Object node) {
        return switch (node) {
            case Solution solution -> Studies.title(solution);
            case Group group -> group.kind().label + " (" + group.members().size() + ")";
            case More more -> more.count() + " more; use the filter";
            case SourceFile catalogue -> catalogue.getPath().replaceFirst(".*[/\\\\]", "");
            case Session session
            when session.getCode() != null && !session.getCode().equalsIgnoreCase(session.getName()) ->
                session.getName() + " " + session.getCode();
            default -> ((Subject) item(node)).label();
        };
    }

    /** The nodes of a solution that stand for these items, among those of the groups that are open. */
    List<Object> find(Solution solution, Set<Object> items, Predicate<Object> isOpen) {
        return Arrays.stream(getChildren(solution))
                .filter(isOpen)
                .flatMap(group -> Arrays.stream(getChildren(group)))
                .filter(node -> items.contains(item(node)))
                .toList();
    }

    private static Stream<Group> groups(EObject owner, Kind... kinds) {
        return Arrays.stream(kinds)
                .map(kind -> new Group(owner, kind))
                .filter(group -> !group.members().isEmpty());
    }

    @Override
    public Object[] getElements(Object input) {
        Study study = (Study) input;
        return Stream.concat(study.getSolutions().stream(), groups(study, Kind.CATALOGUES))
                .toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        if (node instanceof Solution solution) {
            return groups(solution, Kind.STATIONS, Kind.SESSIONS, Kind.BASELINES)
                    .toArray();
        }
        if (!(node instanceof Group group)) {
            return new Object[0];
        }
        List<?> matches = filter.isEmpty()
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
            case Group group when group.owner() instanceof Solution -> group.owner();
            case EObject member ->
                Arrays.stream(Kind.values())
                        .filter(kind -> kind.members == member.eContainingFeature())
                        .map(kind -> new Group(member.eContainer(), kind))
                        .findFirst()
                        .orElse(null);
            default -> null;
        };
    }

    @Override
    public boolean hasChildren(Object node) {
        return node instanceof Solution || node instanceof Group;
    }
}
