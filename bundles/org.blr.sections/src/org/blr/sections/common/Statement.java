package org.blr.sections.common;

import java.util.List;
import java.util.Optional;
import org.blr.report.Subject;

/**
 * One point of the answer, at two lengths.
 *
 * @param caption what it is about, in two or three words
 * @param value a few words for a strip
 * @param sentence what the text and the report say
 * @param subject where to look
 */
public record Statement(String caption, String value, String sentence, Optional<Subject> subject) {
    public static List<String> sentences(Optional<Statement> statement) {
        return statement.map(Statement::sentence).stream().toList();
    }
}
