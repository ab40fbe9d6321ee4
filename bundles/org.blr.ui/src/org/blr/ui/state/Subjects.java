package org.blr.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blr.report.Subject;

/** What a subject is made of. */
public final class Subjects {
    private Subjects() {}

    /** A baseline's two ends, a station itself, or none. */
    public static List<String> stations(Subject subject) {
        return subject.baseline() == null
                ? Stream.ofNullable(subject.station()).toList()
                : List.of(subject.baseline().split("/"));
    }

    /** From the one length out to each of its stations. */
    public static List<Subject> widening(Subject subject) {
        List<Subject> all = new ArrayList<>(List.of(subject));
        stations(subject).forEach(station -> all.add(new Subject(station, null, subject.session())));
        all.addAll(List.of(Subject.session(subject.session()), Subject.baseline(subject.baseline())));
        stations(subject).forEach(station -> all.add(Subject.station(station)));
        return all.stream().filter(one -> !one.equals(Subject.NONE)).distinct().toList();
    }
}
