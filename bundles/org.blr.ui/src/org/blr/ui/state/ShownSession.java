package org.blr.ui.state;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.report.Subject;
import org.eclipse.core.databinding.observable.value.WritableValue;

/** Which session its page shows: the one selected last, or else the worst, or else the newest. */
public final class ShownSession {
    @Inject
    private CurrentStudy current;

    @Inject
    private SharedSelection selection;

    private final WritableValue<Optional<String>> chosen = Reactions.observable(Optional.empty());

    public Optional<String> name() {
        return chosen.getValue();
    }

    /** To be run whenever what it reads changes. */
    public void update() {
        List<Session> sessions =
                current.solution().<List<Session>>map(Solution::getSessions).orElse(List.of());
        Stream<String> selected = selection.subjectsInSight().stream().limit(1).map(Subject::session);
        Stream<String> unasked = current.findings().stream()
                .flatMap(findings -> Stream.concat(
                        findings.worstSession().stream(),
                        sessions.stream()
                                .max(Comparator.comparingDouble(Session::getEpochMjd))
                                .map(Session::getName)
                                .stream()));
        chosen.setValue(Stream.of(selected, Reactions.untracked(this::name).stream(), unasked)
                .flatMap(Function.identity())
                .filter(name ->
                        sessions.stream().anyMatch(session -> session.getName().equals(name)))
                .findFirst());
    }
}
