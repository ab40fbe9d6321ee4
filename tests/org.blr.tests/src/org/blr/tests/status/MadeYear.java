package org.blr.tests.status;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.study.identity.KnownStation;
import org.blr.study.identity.StationTable;

/**
 * Simulated spool files of 60 weekly sessions from 2021-01-04, and their master file. Every sixth session, KOKEE has a
 * high delay WRMS and is far too low. MATERA is dropped from the first eleven, but has a result in the last of them. NYALES20 is planned for all, and has a result in two.
 */
public final class MadeYear {
    static final int SESSIONS = 60;

    private static final Map<String, Position> PLACES = new TreeMap<>(Map.of(
            "FORTLEZA", new Position(4985370, -3955020, -428472),
            "HART15M", new Position(5085491, 2668161, -2768693),
            "ISHIOKA", new Position(-3959636, 3296825, 3747042),
            "KOKEE", new Position(-5543838, -2054567, 2387852),
            "MATERA", new Position(4641938, 1393003, 4133326),
            "NYALES20", new Position(1202462, 252734, 6237766),
            "WETTZELL", new Position(4075540, 931736, 4801630),
            "YARRA12M", new Position(-2388896, 5043350, -3078591)));

    private MadeYear() {}

    /** Writes the folder {@code spools} and the file {@code master.txt}, which also lists a second network each week. */
    public static void write(Path folder) throws IOException {
        Random random = new Random(5);
        StringBuilder master = new StringBuilder();
        Files.createDirectories(folder.resolve("spools"));
        for (int week = 0; week < SESSIONS; week++) {
            LocalDate day = LocalDate.of(2021, 1, 4).plusWeeks(week);
            Files.writeString(folder.resolve("spools/r1" + week), spool(week, day, random));
            master.append(line("R1", week, day, week <= 10 ? "FtHtIsKkNyWzYg -Ma" : "FtHtIsKkMaNyWzYg"))
                    .append(line("R4", week, day.plusDays(3), week == 4 ? "FtWz -Kk" : "FtKkWz"));
        }
        Files.writeString(folder.resolve("master.txt"), master);
    }

    private static String line(String type, int week, LocalDate day, String stations) {
        return String.format(
                Locale.ROOT,
                "|IVS-%s|%tY%<tm%<td|%s%03d|1|17:00|24:00|%s|NASA|BONN|||NASA|9|\n",
                type,
                day,
                type.toLowerCase(Locale.ROOT),
                week,
                stations);
    }

    private static String spool(int week, LocalDate day, Random random) {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "1Run 24010-0930\n Data base %tY%<tm%<td-r1%03d Ver  3\n Session started on: %.6f %tY.%<tm.%<td 17:00:00.000  UTC\n Actual duration: 86400.000  sec\n Station Statistics\n",
                day,
                week,
                Epochs.JULIAN_DATE_OF_MJD_ZERO + Epochs.mjd(day) + 17.0 / 24,
                day));
        Map<String, double[]> positionsMm = new TreeMap<>();
        PLACES.forEach((name, place) -> {
            if (name.equals("MATERA") ? week >= 10 : !name.equals("NYALES20") || week % 30 == 1) {
                boolean bad = name.equals("KOKEE") && week % 6 == 5;
                double scale = 1000 - (bad ? 150 : 0) / place.normM();
                positionsMm.put(
                        name,
                        Arrays.stream(place.toArray())
                                .map(m -> m * scale + 3 * random.nextGaussian())
                                .toArray());
                text.append(String.format(
                        Locale.ROOT,
                        "     %-8s %9d/ 1000 %7.1f 0.96\n",
                        name,
                        900 + week,
                        (bad ? 140 : 35) + 10 * random.nextDouble()));
            }
        });
        text.append(" Source Statistics\n");
        positionsMm.forEach((name, mm) -> IntStream.range(0, 3)
                .forEach(axis -> text.append(String.format(
                        Locale.ROOT,
                        "%5d. %-8s %s EURA  %c Comp %19.2f mm %14.3f mm %18.3f mm %18.3f mm\n",
                        axis + 1,
                        name,
                        number(name),
                        'X' + axis,
                        mm[axis],
                        0.0,
                        3.0,
                        3.0))));
        text.append("1     Baseline information for run 24010-0930\n");
        positionsMm.forEach((first, from) -> positionsMm.forEach((second, to) -> {
            if (first.compareTo(second) < 0) {
                text.append(String.format(
                        Locale.ROOT,
                        " %-8s %-10s to %-8s %-10s%15.2f  4.00%<15.2f  4.00      1.00   2.00       3.00   4.00\n",
                        first,
                        number(first),
                        second,
                        number(second),
                        new Position(to[0] - from[0], to[1] - from[1], to[2] - from[2]).normM()));
            }
        }));
        return text.toString();
    }

    private static String number(String name) {
        return StationTable.all().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .flatMap(KnownStation::cdp)
                .orElseThrow();
    }
}
