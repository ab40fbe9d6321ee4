package org.blr.report.draw;

import java.util.ArrayList;
import java.util.List;

/** Measures text. */
public interface Lettering {
    enum Type {
        TITLE,
        NORMAL,
        SMALL
    }

    double width(String text, Type type);

    double lineHeight(Type type);

    /** The text, or as much of it as fits before an ellipsis. */
    default String fitted(String text, Type type, double mostWidth) {
        if (width(text, type) <= mostWidth) {
            return text;
        }
        int fits = 0;
        int tooMany = text.codePointCount(0, text.length());
        while (tooMany - fits > 1) {
            int count = (fits + tooMany) / 2;
            if (width(text.substring(0, text.offsetByCodePoints(0, count)) + "…", type) <= mostWidth) {
                fits = count;
            } else {
                tooMany = count;
            }
        }
        return text.substring(0, text.offsetByCodePoints(0, fits)) + "…";
    }

    /** The text in lines that break between words. Empty text has none. */
    default List<String> wrapped(String text, Type type, double mostWidth) {
        List<String> lines = new ArrayList<>();
        for (String word : text.isBlank() ? new String[0] : text.strip().split(" +")) {
            if (!lines.isEmpty() && width(lines.getLast() + " " + word, type) <= mostWidth) {
                lines.add(lines.removeLast() + " " + word);
            } else {
                lines.add(fitted(word, type, mostWidth));
            }
        }
        return lines;
    }
}
