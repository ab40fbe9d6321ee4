package org.blr.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteLinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void skippingAMatrixMissesNoMarkAndKeepsTheLineNumbers(String lineEnd) throws IOException {
        Random random = new Random(1);
        List<String> marks = List.of("-SOLUTION/MATRIX_ESTIMATE L COVA", " +SOLUTION/X", "%ENDSNX", "%=SNX 2.02");
        List<String> expected = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int count = 20_000;
        for (int line = 1; line <= count; line++) {
            if (random.nextInt(100) == 0) {
                String mark = marks.get(random.nextInt(marks.size()));
                expected.add(line + mark);
                text.append(mark);
            } else {
                text.append("   123   456").append("  1.26550642378006D-05".repeat(1 + random.nextInt(3)));
            }
            text.append(lineEnd);
        }
        ByteLines lines = new ByteLines(new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.US_ASCII)));
        List<String> found = new ArrayList<>();
        int visited = 0;
        for (; lines.next(); visited++) {
            if (marks.contains(lines.text())) {
                found.add(lines.number() + lines.text());
            } else {
                lines.skipNumbers();
            }
        }
        assertEquals(expected, found);
        assertEquals(count, lines.number());
        assertTrue(lineEnd.equals("\r") || visited < count / 10, "the rows are skipped");
    }
}
