package org.blr.io.cells;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a column holds, and the names it goes by. Where a table has two of them, the earlier name wins. */
public enum Role {
    SESSION("session sessionname sessionid sessioncode sess database databasename dbname db experiment exp"),
    EPOCH("mjd epochmjd datemjd timemjd modifiedjuliandate modifiedjulianday epoch datetime timestamp date sessiondate"
            + " obsdate breakdate eventdate refepoch referenceepoch datum jd juliandate"
            + " decimalyear decyear decyr epochyear yeardoy t"),
    YEAR("year yr yyyy yy jahr"),
    MONTH("month mon mo mm monat"),
    DAY("day dayofmonth mday dd dom tag"),
    DAY_OF_YEAR("doy dayofyear ddd jday yday yearday"),
    TIME("time timeofday start utc ut hhmmss hhmm zeit uhrzeit"),
    HOUR("hour hr hh"),
    MINUTE("minute minutes min mi"),
    SECOND("second seconds sec ss sod secofday secondofday secondsofday sssss"),
    ZONE("timezone tz utcoffset"),
    VALID_FROM("validfrom datastart"),
    VALID_TO("validto validuntil dataend end"),
    STATION1("station1 stationa sta1 stat1 stn1 st1 site1 sitea antenna1 ant1 name1 from fromstation stationfrom"),
    STATION2("station2 stationb sta2 stat2 stn2 st2 site2 siteb antenna2 ant2 name2 to tostation stationto"),
    BASELINE("baseline baselinename bl pair stations"),
    STATION("station stationname ivsname site sitename sta stn antenna telescope name"),
    CDP("cdp cdpnumber cdpno monument"),
    CODE("domes domesnumber domesno code stationcode sitecode stationid siteid id number"),
    SESSIONS("sessions nsessions numsessions numberofsessions nsess count n"),
    VELOCITY_X("vx velx velocityx"),
    VELOCITY_Y("vy vely velocityy"),
    VELOCITY_Z("vz velz velocityz"),
    LENGTH("length baselinelength bllength meanlength len distance dist l"),
    WRMS("wrms wblr weightedrms repeatability blr rms scatter"),
    SIGMA("sigma lengthsigma sigmalength sigmal formal formalerror formalsigma sig lengtherror error err uncertainty"
            + " unc stddev stdev std sd s"),
    X("x posx xpos stax"),
    Y("y posy ypos stay"),
    Z("z posz zpos staz"),
    SIGMA_X("sx sigmax xsigma sigx xsig errx xerr xerror stdx xstd sdx"),
    SIGMA_Y("sy sigmay ysigma sigy ysig erry yerr yerror stdy ystd sdy"),
    SIGMA_Z("sz sigmaz zsigma sigz zsig errz zerr zerror stdz zstd sdz"),
    EAST("east deast de e"),
    NORTH("north dnorth dn n"),
    UP("up dup du u vertical radial dh height h");

    private final List<String> names;

    Role(String names) {
        this.names = List.of(names.split(" "));
    }

    /** Of two roles with one name, the unit decides. */
    static Optional<Role> named(String name, boolean hasUnit) {
        return Arrays.stream(values())
                .filter(role -> role.names.contains(name))
                .min(Comparator.comparing(role -> role.needsUnit() != hasUnit));
    }

    int rank(String name) {
        return names.indexOf(name);
    }

    boolean needsUnit() {
        return compareTo(LENGTH) >= 0;
    }

    boolean isNumber() {
        return compareTo(SESSIONS) >= 0;
    }

    boolean isPartOfEpoch() {
        return compareTo(EPOCH) >= 0 && compareTo(ZONE) <= 0;
    }

    String usualName() {
        return this == EPOCH ? "epoch" : names.getFirst() + (needsUnit() ? "_mm" : "");
    }
}
