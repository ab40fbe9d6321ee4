package org.blr.io.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a column holds, and the names it goes by. Where a table has two of them, the earlier name wins. */
public enum Role {
    SESSION("session sessionname sessionid sessioncode sess database databasename dbname db experiment exp"),
    EPOCH(
            "mjd epochmjd datemjd timemjd epoch datetime timestamp date sessiondate obsdate jd decimalyear decyear epochyear year t"),
    TIME("time"),
    STATION1("station1 stationa sta1 stat1 stn1 st1 site1 sitea antenna1 ant1 name1 from fromstation stationfrom"),
    STATION2("station2 stationb sta2 stat2 stn2 st2 site2 siteb antenna2 ant2 name2 to tostation stationto"),
    BASELINE("baseline baselinename bl pair stations"),
    STATION("station stationname site sitename sta stn antenna name"),
    LENGTH("length baselinelength bllength meanlength len distance dist l"),
    WRMS("wrms wblr weightedrms repeatability blr rms scatter"),
    SIGMA(
            "sigma lengthsigma sigmalength sigmal formal formalerror formalsigma sig lengtherror error err uncertainty unc stddev stdev std sd s"),
    SESSIONS("sessions nsessions numsessions numberofsessions nsess count n"),
    X("x posx xpos stax"),
    Y("y posy ypos stay"),
    Z("z posz zpos staz"),
    SIGMA_X("sx sigmax xsigma sigx xsig errx xerr xerror stdx xstd sdx"),
    SIGMA_Y("sy sigmay ysigma sigy ysig erry yerr yerror stdy ystd sdy"),
    SIGMA_Z("sz sigmaz zsigma sigz zsig errz zerr zerror stdz zstd sdz");

    private final List<String> names;

    Role(String names) {
        this.names = List.of(names.split(" "));
    }

    public static Optional<Role> named(String name) {
        return Arrays.stream(values()).filter(role -> role.names.contains(name)).findFirst();
    }

    public int rank(String name) {
        return names.indexOf(name);
    }

    public boolean needsUnit() {
        return compareTo(LENGTH) >= 0 && this != SESSIONS;
    }

    public String usualName() {
        return this == EPOCH ? "epoch" : names.getFirst();
    }
}
