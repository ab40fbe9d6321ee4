package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.io.cells.Cells;
import org.blr.io.cells.Header;
import org.blr.io.cells.Role;

/**
 * How a row of a list calls its station.
 *
 * @param name or else a number
 * @param cdp empty if the row has none
 */
record StationWords(String name, String cdp) {
    private static final int NAME_WIDTH = 8;
    private static final int MOST_WORDS = 4;

    /** No date, no decimal number, and nothing that another separator would part. */
    private static final String WORD = "(?![-+]?\\d+[-.,:/]\\d|\\p{Punct}+$)[^,;|\\t]+";

    /** A running number, or the two-letter code that sked puts first. */
    private static final String CODE = "\\d{1,3}|[A-Z][a-z\\d]|\\d\\p{Alpha}";

    /** From the cells of a row without a header. */
    static Optional<StationWords> of(List<String> cells) {
        List<String> words = new ArrayList<>(List.of(String.join(" ", cells).split(" +")));
        if (words.size() > MOST_WORDS || !words.stream().allMatch(word -> word.matches(WORD))) {
            return Optional.empty();
        }
        if (words.size() > 1 && words.getFirst().matches(CODE)) {
            words.removeFirst();
        }
        String cdp = words.stream()
                .flatMap(word -> Names.cdp(word).stream())
                .findFirst()
                .orElse("");
        // The number in OVR 7853 is a part of the name.
        if (String.join(" ", words).length() > NAME_WIDTH) {
            String first = words.getFirst();
            words.removeIf(word -> word.equals(cdp) || Names.domes(word).isPresent());
            words.addAll(words.isEmpty() ? List.of(first) : List.of());
        }
        // A lone letter among numbers is the point code of SINEX.
        return Optional.of(new StationWords(String.join(" ", words), cdp))
                .filter(station -> station.name().length() > 1 || cells.size() == 1);
    }

    static boolean areIn(Header header) {
        return !header.among(Role.STATION, Role.CDP, Role.CODE).isEmpty();
    }

    /** Throws {@code IllegalArgumentException} if the row names no station. */
    static StationWords of(Cells row) {
        String name = Stream.of(Role.STATION, Role.CDP, Role.CODE)
                .filter(row::hasValue)
                .map(row::text)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it names no station"));
        return new StationWords(
                Names.station(name), Names.cdp(row.text(Role.CDP)).orElse(""));
    }
}
