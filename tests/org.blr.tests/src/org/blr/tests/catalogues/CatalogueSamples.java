package org.blr.tests.catalogues;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small catalogues in the layouts of their writers. Every value is made up. */
final class CatalogueSamples {
    static final String SSC = """
                               STATION POSITIONS AT EPOCH 2005.0 AND VELOCITIES
        DOMES NB. SITE NAME        TECH. ID.        X/Vx       Y/Vy         Z/Vz         Sigmas   SOLN  DATA_START   DATA_END
        ------------------------------------------------------------------------------------------------------------------
        40424S007 Kauai, Hawaii    VLBI 7298 -5543837.100 -2054567.200  2387852.300 0.001 0.001 0.001  1 00:000:00000 18:046:00000
        40424S007                                 -0.0100       0.0600       0.0300 .0001 .0001 .0001
        40424S007 Kauai, Hawaii    VLBI 7298 -5543837.150 -2054567.250  2387852.350 0.001 0.001 0.001  2 18:046:00000 00:000:00000
        40424S007                                 -0.0100       0.0600       0.0300 .0001 .0001 .0001
        14201S043 WETTZELL         VLBI 7387  4075627.100   931774.200  4801552.300 0.001 0.001 0.001
        14201S043                                 -0.0100       0.0100       0.0100 .0001 .0001 .0001
        99999S001 NEW 13           VLBI 7999  6378137.000        0.000        0.000 0.001 0.001 0.001
        99999S001                                  0.0000       0.0000       0.0000 .0001 .0001 .0001
        """;

    static final String VIEVS = """
        %station     x [m]          y [m]         z [m]        vx [m/y] vy [m/y] vz [m/y]  epoch  start    end
        KOKEE     -5543837.1000  -2054567.2000  2387852.3000   -0.0100   0.0600   0.0300   57023      0  58164  1  made up 2022
        KOKEE     -5543837.1200  -2054567.2200  2387852.3200   -0.0100   0.0600   0.0300   57023  58164  58164  1  made up 2022
        KOKEE     -5543837.1500  -2054567.2500  2387852.3500   -0.0100   0.0600   0.0300   57023  58164  99999  1  made up 2022
        NOWHERE          0.0000         0.0000        0.0000    0.0000   0.0000   0.0000       0      0      0  0  not known
        WETTZ13N   4075627.1000    931774.2000  4801552.3000   -0.0100   0.0100   0.0100   57023      0  59000
        NEW 13     6378137.0000         0.0000        0.0000    0.0000   0.0000   0.0000   57023      0  99999
        """;

    static final String FRAME = """
        %=SNX 2.02 XXX 22:080:00000 XXX 79:329:00000 21:003:00000 C 00009 2 X
        +SITE/ID
         7298  A 40424S007   KOKEE at Kauai
         7387  A 14201S043   WETTZELL 13 m north
         7999  A 99999S001   NEW 13   a new one
        -SITE/ID
        +SOLUTION/EPOCHS
         7298  A    1 C 10:001:00000 18:044:00000 14:001:00000
         7298  A    2 C 18:048:00000 20:001:00000 19:001:00000
        -SOLUTION/EPOCHS
        +SOLUTION/ESTIMATE
             1 STAX   7298  A    2 15:001:00000 m    2 -.554383715000000E+07 0.10000E-02
             2 STAY   7298  A    2 15:001:00000 m    2 -.205456725000000E+07 0.10000E-02
             3 STAZ   7298  A    2 15:001:00000 m    2 0.238785235000000E+07 0.10000E-02
             4 STAX   7387  A    1 15:001:00000 m    2 0.407562710000000E+07 0.10000E-02
             5 STAY   7387  A    1 15:001:00000 m    2 0.931774200000000E+06 0.10000E-02
             6 STAZ   7387  A    1 15:001:00000 m    2 0.480155230000000E+07 0.10000E-02
             7 STAX   7999  A    1 15:001:00000 m    2 0.637813700000000E+07 0.10000E-02
             8 STAY   7999  A    1 15:001:00000 m    2 0.000000000000000E+00 0.10000E-02
             9 STAZ   7999  A    1 15:001:00000 m    2 0.000000000000000E+00 0.10000E-02
        -SOLUTION/ESTIMATE
        %ENDSNX
        """;

    static final String PSD_TABLE = """
         7298  A 40424S007 18:020:00000 E 5   30.00  0.2500   50.00  0.0050     VLBI
                                        N 3 -140.00  6.0000  -25.00  0.5000
                                        U 2   20.00  0.0200
        """;

    static final String PSD_SINEX = """
        %=SNX 2.02 XXX 22:080:00000 XXX 79:329:00000 21:003:00000 R 00010 2
        +SOLUTION/ESTIMATE
             1 ALOG_E 7298  A ---- 18:020:00000 m    2  3.00000000000000e-02 1.00000e-03
             2 TLOG_E 7298  A ---- 18:020:00000 m    2  2.50000000000000e-01 1.00000e-03
             3 ALOG_E 7298  A ---- 18:020:00000 m    2  5.00000000000000e-02 1.00000e-03
             4 TLOG_E 7298  A ---- 18:020:00000 m    2  5.00000000000000e-03 1.00000e-03
             5 ALOG_N 7298  A ---- 18:020:00000 m    2 -1.40000000000000e-01 1.00000e-03
             6 TLOG_N 7298  A ---- 18:020:00000 m    2  6.00000000000000e+00 1.00000e-03
             7 AEXP_N 7298  A ---- 18:020:00000 m    2 -2.50000000000000e-02 1.00000e-03
             8 TEXP_N 7298  A ---- 18:020:00000 m    2  5.00000000000000e-01 1.00000e-03
             9 AEXP_U 7298  A ---- 18:020:00000 m    2  2.00000000000000e-02 1.00000e-03
            10 TEXP_U 7298  A ---- 18:020:00000 m    2  2.00000000000000e-02 1.00000e-03
        -SOLUTION/ESTIMATE
        %ENDSNX
        """;

    static final String MASTER_1 = """
        ## Master file format version 1.0           2001.08.21
                                 2018 MULTI-AGENCY SCHEDULE
                             Last Updated - January 28, 2019
        |IVS-R1900 |R1900 |JAN02|  2|17:00|24|KkWnWz -Ny |NASA|BONN|18JAN19|1.0 | XA |NASA|  15 |3979|
        |IVS-T2900 |T2900 |JAN02|  2|17:30|24|HtMaOn     |BONN|BONN|18JAN19|1.0 | XH |BKG |  15 |    |
        |AOV900    |AOV900|FEB09| 40|17:30|24|HoKeYg     |UTAS|GSI |18MAR19|    | X  |NASA|  15 |    |
        """;

    static final String MASTER_2 = """
        ## Master file format version 2.0           2022.11.01
        |IVS-R4      |20180104|r4900       |  4|18:30|24:00|KkWnWz |USNO|WASH|20180120| XE |USNO|  15|
        |VGOS-OPS    |20230112|vo3900      | 12|18:00|24:00|GsK2Ws |NASA|BONN|20230313|    |NASA|  59|
        """;

    static final String CODES = " Nw NEW_13   99999S001 7999 a new one\n Zz -------- --------- ---- no name\n";
    static final String POSITIONS = "NEW_13 6378137 0 0\n";
    static final String BREAKS = "KOKEE 2018-02-15\n";

    private CatalogueSamples() {}

    /** Twelve weekly lengths from 2 January 2018, which jump by 50 mm after the seventh. */
    static String stepped(String baseline) {
        return IntStream.range(0, 12)
                .mapToObj(week -> "w" + week + "," + (58120 + 7 * week) + "," + baseline + ","
                        + (week < 7 ? "10357448.00" : "10357448.05") + week % 2 + ",1\n")
                .collect(Collectors.joining("", "session,mjd,baseline,length_m,sigma_mm\n", ""));
    }
}
