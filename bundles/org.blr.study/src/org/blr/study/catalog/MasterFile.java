package org.blr.study.catalog;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.study.identity.DatabaseStyle;

/** An IVS master file of either version, or several joined. A session's line starts with a bar. */
final class MasterFile implements RowReader {
    private static final Pattern VERSION_1 =
            Pattern.compile("\\|[^|]*\\|[^|]+\\|\\s*\\p{Alpha}{3}\\s?\\d\\d?\\s*\\|\\s*\\d+\\s*\\|.*");
    private static final Pattern VERSION_2 = Pattern.compile("\\|[^|]+\\|\\s*\\d{8}\\s*\\|[^|]+\\|\\s*\\d+\\s*\\|.*");
    private static final Pattern TITLE = Pattern.compile("((?:19|20)\\d\\d)\\s+\\p{Alpha}.*");
    private static final Pattern FILE_NAME = Pattern.compile("(?i)master(\\d\\d|\\d{4})(?!\\d)[^/\\\\]*$");
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");

    /** Two-letter codes without a gap. Those after a dash were planned, and then dropped. */
    private static final Pattern STATIONS = Pattern.compile("((?:\\w\\w)*+)\\s*(?:-((?:\\w\\w)*+))?");

    private static final String VLBA = "Va";
    private static final String VLBA_ANTENNAS = "BrFdHnKpLaMkNlOvPtSc";
    private static final int TIME_FIELD = 5;
    private static final int STATIONS_FIELD = 7;
    private static final int STATUS_FIELD = 10;
    private static final int DATABASE_CODE_FIELD_1 = 12;
    private static final int DATABASE_CODE_FIELD_2 = 11;

    private final Entries entries;

    /** Version 1 dates its sessions without a year. It stands in the title, and in the file's name. */
    private OptionalInt year;

    MasterFile(Entries entries) {
        this.entries = entries;
        Matcher name = FILE_NAME.matcher(entries.file());
        year = name.find() ? OptionalInt.of(Epochs.fullYear(Integer.parseInt(name.group(1)))) : OptionalInt.empty();
    }

    static boolean isRow(String text) {
        return VERSION_1.matcher(text).matches() || VERSION_2.matcher(text).matches();
    }

    @Override
    public void read(Row row) {
        Matcher title = TITLE.matcher(row.text());
        if (title.matches()) {
            year = OptionalInt.of(Integer.parseInt(title.group(1)));
        } else if (VERSION_2.matcher(row.text()).matches()) {
            String[] fields = fields(row, DATABASE_CODE_FIELD_2);
            LocalDate date = LocalDate.parse(fields[2], DateTimeFormatter.BASIC_ISO_DATE);
            add(row, fields, date, fields[3], Optional.of(Names.sessionType(fields[1])), fields[DATABASE_CODE_FIELD_2]);
        } else if (row.text().startsWith("|")) {
            row.expect(VERSION_1, "a session's line of an IVS master file");
            String[] fields = fields(row, DATABASE_CODE_FIELD_1);
            add(
                    row,
                    fields,
                    date(fields[3]),
                    fields[2],
                    DatabaseStyle.typeOfCode(fields[2].toUpperCase(Locale.ROOT)),
                    fields[DATABASE_CODE_FIELD_1]);
        }
    }

    /** Counted from one. A bar must follow the last that is needed, or it may have been cut short. */
    private static String[] fields(Row row, int lastNeeded) {
        String[] fields = row.text().split("\\s*\\|\\s*", -1);
        if (fields.length <= lastNeeded + 1) {
            throw new IllegalArgumentException("the session's line ends before its database code does");
        }
        return fields;
    }

    private LocalDate date(String monthAndDay) {
        return LocalDate.of(
                year.orElseThrow(() -> new IllegalArgumentException(
                        "no title, such as 2017 MULTI-AGENCY SCHEDULE, gives the session's year")),
                Epochs.month(monthAndDay.substring(0, 3)),
                Integer.parseInt(monthAndDay.substring(3).strip()));
    }

    private void add(
            Row row, String[] fields, LocalDate date, String code, Optional<String> type, String databaseCode) {
        if (code.isEmpty()) {
            throw new IllegalArgumentException("the session has no code");
        }
        Matcher time = TIME.matcher(fields[TIME_FIELD]);
        LocalDateTime start = time.matches()
                ? date.atTime(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)))
                : date.atStartOfDay();
        List<String> stations = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        Matcher network = STATIONS.matcher(fields[STATIONS_FIELD]);
        if (!network.matches()) {
            entries.note(
                    row.number(), "a session's stations are not two-letter codes, so none counts as planned: " + code);
        } else if (!fields[STATUS_FIELD].toLowerCase(Locale.ROOT).startsWith("cancel")) {
            dropped.addAll(codes(Objects.toString(network.group(2), "")));
            stations.addAll(codes(network.group(1)));
            stations.removeAll(dropped);
        }
        entries.sessions().add(new Entries.Scheduled(start, code, type, databaseCode, stations, dropped));
    }

    private static Set<String> codes(String joined) {
        Set<String> codes = new LinkedHashSet<>();
        for (int at = 0; at < joined.length(); at += 2) {
            String code = StationCodes.usual(joined.substring(at, at + 2));
            codes.addAll(code.equals(VLBA) ? codes(VLBA_ANTENNAS) : Set.of(code));
        }
        return codes;
    }
}
