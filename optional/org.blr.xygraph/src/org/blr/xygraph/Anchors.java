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
    }

    private final Map<Annotation, Anchor> anchors = new HashMap<>();

    /** To be called before the data change. An annotation that is hidden keeps the dot that it had. */
    void note(List<Annotation> annotations) {
        anchors.keySet().retainAll(annotations);
        for (Annotation annotation : annotations) {
            if (annotation.isVisible()) {
                anchors.remove(annotation);
                if (annotation.getTrace() instanceof SeriesTrace trace) {
                    Anchor.in(trace)
                            .filter(one -> one.dot.getXValue() == annotation.getXValue()
                                    && one.dot.getYValue() == annotation.getYValue())
                            .findFirst()
                            .ifPresent(anchor -> anchors.put(annotation, anchor));
                }
            }
        }
    }

    /** An annotation whose dot is gone is hidden until it is back. */
    void restore(Collection<SeriesTrace> traces) {
        anchors.forEach((annotation, old) -> {
            Optional<Anchor> next = successor(old, traces);
            annotation.setVisible(next.isPresent());
            next.ifPresent(anchor -> {
                annotation.setTrace(anchor.trace);
                // XYGraph snaps only to what it painted last.
                anchor.trace.getHotSampleList().add(anchor.dot);
                annotation.setCurrentSnappedSample(anchor.dot, false);
            });
        });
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
