package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.blr.io.sinex.ParameterList.Key;
import org.blr.io.text.Limits;
import org.blr.io.text.SiteId;

/** The block SITE/ID, which says what antenna a parameter's code stands for. */
final class SiteList {
    private final Map<String, List<SiteId>> byCode = new HashMap<>();
    private int size;

    void add(String line) {
        if (size++ < Limits.LISTED_PARAMETERS) {
            SiteId site = SiteId.parse(line);
            byCode.computeIfAbsent(normalised(site.code()), code -> new ArrayList<>(1))
                    .add(site);
        }
    }

    /** VieVS pads a code with blanks in some blocks and with zeros in others. */
    static String normalised(String code) {
        boolean shortNumber = code.length() < 4 && code.chars().allMatch(Character::isDigit);
        return shortNumber ? "0".repeat(4 - code.length()) + code : code.toUpperCase(Locale.ROOT);
    }

    /** Whether the code is one that writers give to every antenna without a number. Only their order tells those apart. */
    static boolean isPlaceholder(String code) {
        return code.equals("0000") || code.equals("9999") || code.equals("----");
    }

    Optional<SiteId> of(Key key) {
        List<SiteId> sites = byCode.getOrDefault(key.code(), List.of());
        if (isPlaceholder(key.code())) {
            return sites.stream().skip(key.occurrence()).findFirst();
        }
        for (SiteId site : sites) {
            if (site.point().equals(key.point())) {
                return Optional.of(site);
            }
        }
        return sites.stream().findFirst();
    }

    /** How many rows have this code. */
    int count(String code) {
        return byCode.getOrDefault(code, List.of()).size();
    }
}
