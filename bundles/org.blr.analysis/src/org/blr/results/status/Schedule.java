package org.blr.results.status;

import java.util.List;

/**
 * What the master files say of one station in the period. They list sessions that the input lacks too.
 *
 * @param planned with those that it was dropped from
 * @param notInInput those that it was not dropped from, and that the input lacks
 * @param absences in order of time
 */
public record Schedule(int planned, int notInInput, List<Absence> absences) {
    /** @param attendance dropped or missing */
    public record Absence(String station, String code, double epochMjd, Attendance attendance) {}

    public int count(Attendance attendance) {
        return (int) absences.stream()
                .filter(absence -> absence.attendance == attendance)
                .count();
    }

    /** Those of the planned sessions in which it has a result. */
    public int analysed() {
        return planned - notInInput - absences.size();
    }
}
