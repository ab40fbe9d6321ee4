package org.blr.study.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The IVS's ns-codes.txt: a two-letter code, the name, the DOMES number and the CDP number. Dashes mean none. */
record StationCodes(Entries entries) implements RowReader {
    private static final Pattern ROW =
            Pattern.compile("\\S\\S\\s+(\\S.{0,7}?)\\s+(\\d{5}[SM]\\d{3}|-{5,})\\s+(\\d{4}|-+)(?:\\s.*)?");

    static boolean isRow(String text) {
        return ROW.matcher(text).matches();
    }

    @Override
    public void read(Row row) {
        if (row.isComment()) {
            return;
        }
        Matcher fields = row.expect(ROW, "CODE NAME DOMES CDP, as in ns-codes.txt");
        String name = fields.group(1);
        if (!name.startsWith("-")) {
            String code = fields.group(3).startsWith("-") ? name : fields.group(3);
            entries.stations().name(code, name);
            entries.stations().domes(code, fields.group(2));
        }
    }
}
