package org.blr.results.status;

import java.util.List;

/**
 * What the master files say of one station in the period. They list sessions that the input lacks too.
 *
 * @param planned with those that it was dropped from
 * @param notInInput those that it was not dropped from, and that the input lacks
 * @param droppedWithResult those that a master file drops it from, though their solution has it
 * @param absences in order of time
 */
public record Schedule(int planned, int notInInput, int droppedWithResult, List<Absence> absences) {
    /** @param attendance dropped or missing */
    public record Absence(String station, String code, double epochMjd, Attendance attendance) {}

    public int count(Attendance attendance) {
        return (int) absences.stream()
                .filter(absence -> absence.attendance == attendance)
                .count();
    }

    /** As the master files have it. */
    public int dropped() {
        return count(Attendance.DROPPED) + droppedWithResult;
    }

    /** Those in which it has a result, and from which it was not dropped. */
    public int analysed() {
        return planned - notInInput - droppedWithResult - absences.size();
    }
}
