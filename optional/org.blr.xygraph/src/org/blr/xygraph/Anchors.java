package org.blr.xygraph;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.report.Subject;
import org.eclipse.nebula.visualization.xygraph.figures.Annotation;

/** Keeps each annotation on its baseline, station or session when the dots move, or go to another series. */
final class Anchors {
    /** A dot, and the trace that has it. */
    record Anchor(SeriesTrace trace, DotSample dot) {
        static Stream<Anchor> in(SeriesTrace trace) {
            return trace.samples().stream().map(dot -> new Anchor(trace, dot));
        }

        boolean holds(Annotation annotation) {
            return dot.getXValue() == annotation.getXValue() && dot.getYValue() == annotation.getYValue();
        }
    }

    private final Map<Annotation, Anchor> anchors = new HashMap<>();

    /** To be called before the data change. */
    void note(List<Annotation> annotations) {
        anchors.entrySet()
                .removeIf(entry -> !annotations.contains(entry.getKey())
                        || !entry.getValue().holds(entry.getKey()));
        for (Annotation annotation : annotations) {
            if (annotation.getTrace() instanceof SeriesTrace trace) {
                Anchor.in(trace)
                        .filter(one -> one.holds(annotation))
                        .findFirst()
                        .ifPresent(anchor -> anchors.put(annotation, anchor));
            }
        }
    }

    void restore(Collection<SeriesTrace> traces) {
        anchors.forEach((annotation, old) -> successor(old, traces)
                .ifPresentOrElse(next -> move(annotation, next), () -> markGone(annotation, old)));
    }

    private static void move(Annotation annotation, Anchor anchor) {
        annotation.setLabelProvider(null);
        annotation.setTrace(anchor.trace);
        // XYGraph snaps only to what it painted last.
        anchor.trace.getHotSampleList().add(anchor.dot);
        annotation.setCurrentSnappedSample(anchor.dot, false);
    }

    /** It stays where its dot was, until that is back or the user drags it to another. */
    private static void markGone(Annotation annotation, Anchor old) {
        annotation.setLabelProvider((x, y, showsName, showsSample, showsPlace) ->
                old.holds(annotation) ? annotation.getName() + "\n" + old.dot.getInfo() + "\n(left out)" : null);
        annotation.setValues(annotation.getXValue(), annotation.getYValue());
    }

    private static Optional<Anchor> successor(Anchor old, Collection<SeriesTrace> traces) {
        Subject subject = old.dot.subject();
        // A dot that is left out goes to a series of its own. The same baseline's formal error is another dot.
        Stream<SeriesTrace> places = Stream.concat(
                Stream.of(old.trace),
                traces.stream()
                        .filter(trace -> !subject.equals(Subject.NONE) && trace.isLeftOut() != old.trace.isLeftOut()));
        return places.map(trace -> Anchor.in(trace)
                        .filter(one -> one.dot.subject().equals(subject))
                        .min(Comparator.comparingDouble(one -> Math.abs(one.dot.getXValue() - old.dot.getXValue()))))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
