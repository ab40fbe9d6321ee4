package org.blr.study.catalog;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The IVS's ns-codes.txt: a two-letter code, the name, the DOMES number and the CDP number. Dashes mean none. */
record StationCodes(Entries entries) implements RowReader {
    private static final Pattern ROW =
            Pattern.compile("(\\S\\S)\\s+(\\S.{0,7}?)\\s+(\\d{5}[SM]\\d{3}|-{5,})\\s+(\\d{4}|-+)(?:\\s.*)?");

    static boolean isRow(String text) {
        return ROW.matcher(text).matches();
    }

    /** A two-letter code as the IVS writes it: Wz for WZ. */
    static String usual(String code) {
        return code.substring(0, 1).toUpperCase(Locale.ROOT) + code.substring(1).toLowerCase(Locale.ROOT);
    }

    @Override
    public void read(Row row) {
        if (row.isComment()) {
            return;
        }
        Matcher fields = row.expect(ROW, "CODE NAME DOMES CDP, as in ns-codes.txt");
        String name = fields.group(2);
        if (!name.startsWith("-")) {
            String code = fields.group(4).startsWith("-") ? name : fields.group(4);
            entries.stations().name(code, name);
            entries.stations().twoLetterCode(name, usual(fields.group(1)));
            entries.stations().domes(code, fields.group(3));
        }
    }
}
