package org.blr.tests.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.blr.base.Position;
import org.blr.base.support.Epochs;

/** Small SINEX files of simulated positions, which name their stations as one program or another does. */
final class MadeSinex {
    /** @param comment what the list of station codes says of it, which other antennas may share */
    record Antenna(String name, String cdp, String domes, String comment, Position place) {}

    enum Naming {
        NAME_AND_COMMENT,
        COMMENT,
        NOTHING,
        DOMES_ALONE
    }

    static final Antenna ONSALA =
            new Antenna("ONSALA60", "7213", "10402S002", "Onsala, Sweden", new Position(3370606, 711918, 5349831));
    static final Antenna TWIN =
            new Antenna("ONSA13NE", "7636", "10402S014", "Onsala, Sweden", new Position(3370889, 711571, 5349692));
    static final Antenna KOKEE =
            new Antenna("KOKEE", "7298", "40424S007", "on Kauai", new Position(-5543838, -2054567, 2387853));
    static final Antenna MATERA =
            new Antenna("MATERA", "7243", "12734S005", "in Italy", new Position(4641938, 1393003, 4133326));
    static final Antenna PIETOWN = new Antenna(
            "PIETOWN", "7234", "40456S001", "VLBA in New Mexico", new Position(-1640954, -5014816, 3575412));
    static final Antenna ALAMOS = new Antenna(
            "LA-VLBA", "7611", "40463S001", "VLBA in New Mexico", new Position(-1449753, -4975299, 3709124));
    static final Antenna UNLISTED =
            new Antenna("NEWDISH", "6543", "54321S001", "a new dish", new Position(5085443, 2668264, -2768697));
    static final List<Antenna> ALL = List.of(ONSALA, TWIN, KOKEE, MATERA, PIETOWN, ALAMOS);

    /** 2018-01-02, and then every week. */
    private static final double FIRST_MJD = 58120;

    private MadeSinex() {}

    static String oldName(int week, char letter) {
        LocalDate day = day(week);
        return String.format(Locale.ROOT, "%ty%.3s%td", day, day.getMonth(), day) + "X" + letter;
    }

    static String newName(int week, String code) {
        return day(week).toString().replace("-", "") + "-" + code;
    }

    private static LocalDate day(int week) {
        return LocalDate.parse(Epochs.date(FIRST_MJD + 7 * week));
    }

    /** @param run decides the noise, and a higher one was solved later */
    static String of(String database, int week, int run, List<Antenna> antennas, Naming naming) {
        double mjd = FIRST_MJD + 7 * week + 1.2;
        String epoch = Epochs.sinex(mjd);
        StringBuilder text = new StringBuilder("%=SNX 2.02 SIM " + Epochs.sinex(60000 + run) + " SIM "
                + Epochs.sinex(mjd - 0.5) + " " + Epochs.sinex(mjd + 0.5)
                + " R 00000 2 S\n+FILE/REFERENCE\n INPUT              " + database + "\n-FILE/REFERENCE\n+SITE/ID\n");
        for (int i = 0; i < antennas.size(); i++) {
            Antenna antenna = antennas.get(i);
            String description =
                    switch (naming) {
                        case NAME_AND_COMMENT ->
                            String.format(Locale.ROOT, "%-8s %s", antenna.name(), antenna.comment());
                        case COMMENT, DOMES_ALONE -> antenna.comment();
                        case NOTHING -> "";
                    };
            text.append(String.format(
                    Locale.ROOT, " %4s  A %s R %-22.22s\n", code(antenna, i, naming), antenna.domes(), description));
        }
        text.append("-SITE/ID\n+SOLUTION/ESTIMATE\n");
        for (int i = 0; i < antennas.size(); i++) {
            Antenna antenna = antennas.get(i);
            Random noise = new Random(Objects.hash(antenna.cdp(), week, run) * 0x9E3779B97F4A7C15L);
            for (int axis = 0; axis < 3; axis++) {
                text.append(String.format(
                        Locale.ROOT,
                        "%6d STA%c   %4s  A    1 %s m    2 %21.14E 3.00000E-03\n",
                        3 * i + axis + 1,
                        "XYZ".charAt(axis),
                        code(antenna, i, naming),
                        epoch,
                        antenna.place().toArray()[axis] + 0.003 * noise.nextGaussian()));
            }
        }
        return text.append("-SOLUTION/ESTIMATE\n%ENDSNX\n").toString();
    }

    private static String code(Antenna antenna, int index, Naming naming) {
        return naming == Naming.DOMES_ALONE ? "000" + index : antenna.cdp();
    }
}
