package org.blr.model;

import org.blr.model.study.Break;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;

/** Creates the parts of a study in one call each. */
public final class Studies {
    private Studies() {}

    public static Study empty() {
        Study study = StudyFactory.eINSTANCE.createStudy();
        study.setSettings(StudyFactory.eINSTANCE.createSettings());
        return study;
    }

    /** A name that is null matches everything. */
    public static Exclusion exclusion(String station, String session, String baseline) {
        Exclusion exclusion = StudyFactory.eINSTANCE.createExclusion();
        exclusion.setStation(station);
        exclusion.setSession(session);
        exclusion.setBaseline(baseline);
        return exclusion;
    }

    public static Break stationBreak(String station, double epochMjd) {
        Break stationBreak = StudyFactory.eINSTANCE.createBreak();
        stationBreak.setStation(station);
        stationBreak.setEpochMjd(epochMjd);
        return stationBreak;
    }
}
