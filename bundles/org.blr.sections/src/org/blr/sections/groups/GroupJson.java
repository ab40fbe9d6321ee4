package org.blr.sections.groups;

import java.util.List;
import org.blr.results.Analysis;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupFindings;
import org.blr.sections.fits.FitJson;

/** One group in JSON. */
record GroupJson(
        String name, int sessions, int sessionsUsed, List<String> stations, int baselines, List<FitJson.Entry> fits) {
    static List<GroupJson> of(GroupFindings found) {
        return found.groups().stream().map(GroupJson::of).toList();
    }

    private static GroupJson of(Group group) {
        Analysis analysis = group.analysis();
        return new GroupJson(
                group.name(),
                group.sessionsChosen(),
                group.sessionsUsed(),
                group.stations(),
                analysis.table().rows().size(),
                FitJson.of(analysis));
    }
}
