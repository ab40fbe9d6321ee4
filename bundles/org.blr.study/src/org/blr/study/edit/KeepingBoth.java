package org.blr.study.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.blr.base.support.Text;
import org.blr.model.EventLog;
import org.blr.model.Studies;
import org.blr.model.StudySnapshot;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.study.Break;
import org.blr.model.study.Event;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Run;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.study.catalog.Catalogues;
import org.blr.study.merge.Merging;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Joins two versions of a study that come from the same saved one, by making the edits of ours in theirs. Where both
 * have changed the same thing, ours holds.
 */
public final class KeepingBoth {
    private final Study base;
    private final Study ours;
    private final Study theirs;
    private final List<String> conflicts = new ArrayList<>();

    /**
     * @param theirChanges in words, such as "3 new sessions"
     * @param conflicts what both have changed, each in its own way
     */
    public record Joined(Study study, List<String> theirChanges, List<String> conflicts) {}

    private KeepingBoth(Study base, Study ours, Study theirs) {
        this.base = base;
        this.ours = ours;
        this.theirs = theirs;
    }

    /** All three are taken apart, so none may be in use elsewhere. */
    public static Joined of(Study base, Study ours, Study theirs) {
        KeepingBoth both = new KeepingBoth(base, ours, theirs);
        List<String> changes = both.theirChanges();
        both.joinSettings();
        both.joinExclusions();
        both.joinCatalogues();
        both.joinBreaks();
        both.joinEvents();
        both.joinSolutions();
        return new Joined(Merging.merge(theirs), changes, both.conflicts);
    }

    private List<String> theirChanges() {
        List<String> changes = new ArrayList<>();
        ObjIntConsumer<String> tell = (noun, count) -> {
            if (count > 0) {
                changes.add(Text.count(count, noun));
            }
        };
        int sessions = byKey(lacking(runs(theirs), runs(base), KeepingBoth::keyOfRun), KeepingBoth::keyOfRun)
                .size();
        tell.accept("new session", sessions);
        tell.accept(
                "changed file",
                sessions > 0 ? 0 : differing(Studies.files(base), Studies.files(theirs), KeepingBoth::keyOfFile));
        tell.accept("new event", theirs.getEvents().size() - base.getEvents().size());
        tell.accept(
                "changed event",
                lacking(
                                base.getEvents(),
                                theirs.getEvents(),
                                event -> Arrays.asList(event.getId(), event.getState(), event.getNote()))
                        .size());
        tell.accept(
                "new exclusion",
                lacking(theirs.getExclusions(), base.getExclusions(), KeepingBoth::keyOfExclusion)
                        .size());
        tell.accept(
                "removed exclusion",
                lacking(base.getExclusions(), theirs.getExclusions(), KeepingBoth::keyOfExclusion)
                        .size());
        tell.accept(
                "new break",
                lacking(ownBreaks(theirs), ownBreaks(base), KeepingBoth::keyOfBreak)
                        .size());
        tell.accept(
                "removed break",
                lacking(ownBreaks(base), ownBreaks(theirs), KeepingBoth::keyOfBreak)
                        .size());
        tell.accept(
                "changed catalogue", differing(base.getCatalogues(), theirs.getCatalogues(), KeepingBoth::keyOfFile));
        tell.accept(
                "changed setting",
                changed(base.getSettings(), theirs.getSettings()).size());
        return changes;
    }

    private void joinSettings() {
        for (EAttribute attribute : changed(base.getSettings(), ours.getSettings())) {
            take(
                    attribute,
                    base.getSettings(),
                    ours.getSettings(),
                    theirs.getSettings(),
                    BuiltInSettings.ALL.stream()
                            .filter(setting -> setting.attribute() == attribute)
                            .map(setting -> "the setting “" + setting.label() + "”")
                            .findFirst()
                            .orElse("a plug-in's setting"));
        }
    }

    private void joinExclusions() {
        Map<Object, Exclusion> before = byKey(base.getExclusions(), KeepingBoth::keyOfExclusion);
        for (Exclusion own : ours.getExclusions()) {
            Object key = keyOfExclusion(own);
            theirs.getExclusions().stream()
                    .filter(other -> keyOfExclusion(other).equals(key))
                    .forEach(other -> take(
                            Literals.EXCLUSION__REASON,
                            before.getOrDefault(key, Studies.exclusion(null, null, null)),
                            own,
                            other,
                            "the reason for an exclusion"));
        }
        join(base.getExclusions(), ours.getExclusions(), theirs.getExclusions(), KeepingBoth::keyOfExclusion);
    }

    private void joinCatalogues() {
        Set<Object> removed = byKey(
                        lacking(base.getCatalogues(), ours.getCatalogues(), KeepingBoth::keyOfFile),
                        KeepingBoth::keyOfFile)
                .keySet();
        List.copyOf(theirs.getCatalogues()).stream()
                .filter(one -> removed.contains(keyOfFile(one)))
                .forEach(one -> Catalogues.remove(theirs, one));
        Study added = StudySnapshot.of(ours).decisions();
        added.getBreaks().removeAll(ownBreaks(added));
        Set<Object> known = byKey(base.getCatalogues(), KeepingBoth::keyOfFile).keySet();
        List.copyOf(added.getCatalogues()).stream()
                .filter(one -> known.contains(keyOfFile(one)))
                .forEach(one -> Catalogues.remove(added, one));
        if (!added.getCatalogues().isEmpty()) {

            new Catalogues(added, List.of()).addTo(theirs);
        }
    }

    private void joinBreaks() {
        List<Break> joined = new ArrayList<>(ownBreaks(theirs));
        join(ownBreaks(base), ownBreaks(ours), joined, KeepingBoth::keyOfBreak);
        Map<Object, Break> before = byKey(base.getBreaks(), KeepingBoth::keyOfListedBreak);
        Map<Object, Break> own = byKey(ours.getBreaks(), KeepingBoth::keyOfListedBreak);
        theirs.getBreaks().removeIf(one -> !one.isCatalogued());
        for (Break listed : theirs.getBreaks()) {
            Object key = keyOfListedBreak(listed);
            boolean wasOff = before.containsKey(key) && before.get(key).isIgnored();
            if (own.containsKey(key) && own.get(key).isIgnored() != wasOff) {
                listed.setIgnored(!wasOff);
            }
        }
        theirs.getBreaks().addAll(joined);
    }

    /** Theirs keep their ids, which a mail may have told already. */
    private void joinEvents() {
        EventLog log = new EventLog(theirs);
        Map<Object, Event> before = byKey(base.getEvents(), Event::getId);
        Map<Object, Event> byId = byKey(theirs.getEvents(), Event::getId);
        Map<Object, Event> theirNews =
                byKey(lacking(theirs.getEvents(), base.getEvents(), Event::getId), KeepingBoth::keyOfEvent);
        for (Event own : ours.getEvents()) {
            Event old = before.get(own.getId());
            Event other = old == null ? theirNews.get(keyOfEvent(own)) : byId.get(own.getId());
            if (other == null) {
                log.add(EcoreUtil.copy(own));
                continue;
            }
            String oldNote = old == null || old.getNote() == null ? "" : old.getNote();
            if (own.getNote() != null && !own.getNote().equals(oldNote)) {
                log.acknowledge(
                        other.getId(), own.getNote().substring(oldNote.length()).replaceFirst("^; ", ""));
            }
            if (own.getState().compareTo(other.getState()) > 0) {
                other.setState(own.getState());
            }
        }
    }

    private void joinSolutions() {
        List<Solution> joined = new ArrayList<>();
        List<Solution> oldOnes = new ArrayList<>(base.getSolutions());
        List<Solution> others = new ArrayList<>(theirs.getSolutions());
        for (Solution own : ours.getSolutions()) {
            Optional<Solution> old = takeSame(own, oldOnes);
            Optional<Solution> other = old.flatMap(one -> takeSame(one, others));
            other.ifPresent(one -> joinFiles(old.get(), own, one));
            if (old.isEmpty() || other.isPresent() || hasGrown(old.get(), own)) {
                joined.add(other.orElse(own));
            }
        }
        // What is left of the old ones, we have removed.
        for (Solution old : oldOnes) {
            takeSame(old, others)
                    .filter(other -> hasGrown(old, other))
                    .ifPresent(other -> conflicts.add("the solution " + old.getName()));
        }
        joined.addAll(others);
        theirs.getSolutions().clear();
        for (Solution solution : joined) {
            solution.setName(Studies.unusedName(theirs, solution.getName()));
            theirs.getSolutions().add(solution);
        }
    }

    /** A solution that has been renamed is known by its files. */
    private static Optional<Solution> takeSame(Solution wanted, List<Solution> among) {
        Optional<Solution> same = among.stream()
                .filter(one -> lacking(one.getFiles(), wanted.getFiles(), SourceFile::getPath)
                                        .size()
                                < one.getFiles().size()
                        || one.getName().equals(wanted.getName())
                                && !Collections.disjoint(one.getInputs(), wanted.getInputs()))
                .min(Comparator.comparing(one -> !one.getName().equals(wanted.getName())));
        same.ifPresent(among::remove);
        return same;
    }

    private static boolean hasGrown(Solution old, Solution now) {
        return !lacking(now.getFiles(), old.getFiles(), KeepingBoth::keyOfFile).isEmpty();
    }

    /** Merging chooses among the runs of a session that both have added. */
    private void joinFiles(Solution old, Solution own, Solution other) {
        changed(old, own).stream()
                .filter(attribute -> !attribute.isMany() && !attribute.isDerived())
                .forEach(attribute -> take(attribute, old, own, other, "the solution " + old.getName()));
        join(old.getInputs(), own.getInputs(), other.getInputs(), Function.identity());
        join(old.getFiles(), own.getFiles(), other.getFiles(), KeepingBoth::keyOfFile);
        join(old.getUnusedFiles(), own.getUnusedFiles(), other.getUnusedFiles(), KeepingBoth::keyOfFile);
        join(old.getProblems(), own.getProblems(), other.getProblems(), Studies::problem);
    }

    /** Sets their value to ours, if we have changed it. */
    private void take(EAttribute attribute, EObject old, EObject own, EObject other, String what) {
        if (changed(old, own).contains(attribute)) {
            if (changed(old, other).contains(attribute) && changed(own, other).contains(attribute)) {
                conflicts.add(what);
            }
            other.eSet(attribute, own.eGet(attribute));
        }
    }

    private static List<EAttribute> changed(EObject old, EObject now) {
        return old.eClass().getEAllAttributes().stream()
                .filter(attribute -> !Objects.equals(old.eGet(attribute), now.eGet(attribute)))
                .toList();
    }

    /** Takes from theirs what we have removed, and moves into it what we have added. */
    private static <T> void join(List<T> old, List<T> own, List<T> other, Function<? super T, ?> key) {
        List<T> added = lacking(lacking(own, old, key), other, key);
        Set<Object> removed = byKey(lacking(old, own, key), key).keySet();
        other.removeIf(one -> removed.contains(key.apply(one)));
        other.addAll(added);
    }

    /** Those of the first list that the second lacks. */
    private static <T> List<T> lacking(List<T> all, List<T> known, Function<? super T, ?> key) {
        Set<Object> keys = byKey(known, key).keySet();
        return all.stream().filter(one -> !keys.contains(key.apply(one))).toList();
    }

    private static <T> int differing(List<T> old, List<T> now, Function<T, ?> key) {
        return Math.max(lacking(old, now, key).size(), lacking(now, old, key).size());
    }

    private static <T> Map<Object, T> byKey(List<T> all, Function<? super T, ?> key) {
        return all.stream().collect(Collectors.toMap(key, Function.identity(), (first, second) -> second));
    }

    private static List<Run> runs(Study study) {
        return Studies.files(study).stream()
                .flatMap(file -> file.getRuns().stream())
                .toList();
    }

    private static List<Break> ownBreaks(Study study) {
        return study.getBreaks().stream().filter(one -> !one.isCatalogued()).toList();
    }

    /** A later reading of a file takes runs away from the earlier one. */
    private static Object keyOfFile(SourceFile file) {
        return Arrays.asList(
                Objects.requireNonNullElse(file.getLocation(), file.getPath()),
                file.getFormat(),
                file.getSha256(),
                file.getRuns().size());
    }

    private static Object keyOfRun(Run run) {
        return List.of(run.getName(), Math.floor(run.getEpochMjd()));
    }

    private static Object keyOfExclusion(Exclusion exclusion) {
        return Arrays.asList(exclusion.getStation(), exclusion.getBaseline(), exclusion.getSession());
    }

    private static Object keyOfBreak(Break own) {
        return Arrays.asList(own.getStation(), own.getEpochMjd(), own.isIgnored());
    }

    private static Object keyOfListedBreak(Break listed) {
        return Arrays.asList(
                listed.isCatalogued(),
                listed.getStation(),
                listed.getCdp(),
                Objects.requireNonNullElse(listed.getGapStartMjd(), listed.getEpochMjd()));
    }

    private static Object keyOfEvent(Event event) {
        return Arrays.asList(event.getKind(), event.getStation(), event.getSession(), event.getFile());
    }
}
