package org.blr.tests.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What each type of an API promises. As text, a type's name is followed by its promises, indented. */
record ApiListing(SortedMap<String, SortedSet<String>> promises) {
    static final String ABSTRACT = " [abstract]";
    private static final String INDENT = "  ";

    static ApiListing parse(List<String> lines) {
        SortedMap<String, SortedSet<String>> promises = new TreeMap<>();
        SortedSet<String> ofType = new TreeSet<>();
        for (String line : lines) {
            if (line.startsWith(INDENT)) {
                ofType.add(line.strip());
            } else {
                ofType = new TreeSet<>();
                promises.put(line, ofType);
            }
        }
        return new ApiListing(promises);
    }

    List<String> lines() {
        return promises.entrySet().stream()
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getKey()), type.getValue().stream().map(INDENT::concat)))
                .toList();
    }

    /** What would stop a caller or an implementer that was written against the release. */
    List<String> breaksOf(ApiListing released) {
        List<String> breaks = new ArrayList<>();
        for (Map.Entry<String, SortedSet<String>> type : released.promises.entrySet()) {
            SortedSet<String> now = promises.getOrDefault(type.getKey(), new TreeSet<>());
            type.getValue().stream()
                    .filter(promise -> !now.contains(promise) && !now.contains(promise.replace(ABSTRACT, "")))
                    .forEach(promise -> breaks.add(type.getKey() + " lost " + promise));
            now.stream()
                    .filter(promise ->
                            promise.endsWith(ABSTRACT) && !type.getValue().contains(promise))
                    .forEach(promise -> breaks.add(type.getKey() + " demands " + promise));
        }
        return breaks;
    }
}
