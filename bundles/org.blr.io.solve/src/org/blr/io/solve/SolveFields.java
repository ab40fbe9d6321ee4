package org.blr.io.solve;

import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.blr.io.text.NumberScanner;

/** The fixed-width fields of Calc/Solve, which may touch each other or overflow into asterisks. */
final class SolveFields {
    private static final int NAME_WIDTH = 8;

    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern NAME_PART = Pattern.compile("[\\w-]+");
    private static final Pattern TOUCHING = Pattern.compile("-?\\d*\\.\\d\\d?|\\*+");
    private static final Pattern ALL_TOUCHING = Pattern.compile("(?:-?\\d*+\\.\\d\\d?+|\\*++){1,12}");

    private SolveFields() {}

    /** One value for each field, and NaN for a field that is no number. Only two decimals tell touching ones apart. */
    static double[] numbers(String text) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
            String token = tokens.nextToken();
            double value = NumberScanner.parse(token);
            if (Double.isNaN(value) && ALL_TOUCHING.matcher(token).matches()) {
                TOUCHING.matcher(token).results().forEach(field -> values.add(NumberScanner.parse(field.group())));
            } else {
                values.add(value);
            }
        }
        return values.build().toArray();
    }

    /** Where the station name that starts the text ends. Within its eight columns it may hold blanks, as OVR 7853 does. */
    static int nameEnd(String text) {
        Matcher word = WORD.matcher(text);
        int end = word.find() ? word.end() : 0;
        while (word.find()
                && word.end() <= NAME_WIDTH
                && NAME_PART.matcher(word.group()).matches()) {
            end = word.end();
        }
        return end;
    }
}
