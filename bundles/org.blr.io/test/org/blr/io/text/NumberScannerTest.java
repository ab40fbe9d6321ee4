package org.blr.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberScannerTest {
    private final Random random = new Random(1);

    private String digits(int count) {
        return random.ints(count, 0, 10).mapToObj(String::valueOf).collect(Collectors.joining());
    }

    @Test
    void anyNumberOfDigitsGivesWhatJavaReads() {
        for (int before = 0; before < 30; before++) {
            for (int after = before == 0 ? 1 : 0; after < 30; after++) {
                String text = "-" + digits(before) + "." + digits(after) + "E" + random.nextInt(-40, 40);
                double expected = Double.parseDouble(text);
                assertEquals(expected, NumberScanner.parse(text.replace('E', 'D')), 2 * Math.ulp(expected), text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-", "1.2.3", "1e", "1e1234567890", "1:2", "1/2", "12345678901234567890123x"})
    void otherTextIsNoNumber(String text) {
        assertEquals(Double.NaN, NumberScanner.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1234567890", "4294967297", "18446744073709551617", "12a", "1.0"})
    void anIndexHasAtMostNineDigitsAndNothingElse(String text) {
        assertEquals(-1, NumberScanner.of(text).nextIndex());
    }
}
