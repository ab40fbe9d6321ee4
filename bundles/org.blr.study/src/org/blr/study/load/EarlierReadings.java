package org.blr.study.load;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;

/** What becomes of a file's earlier reading when the same path is read again. */
final class EarlierReadings {
    private record SessionKey(String name, double epochMjd) {}

    private EarlierReadings() {}

    /**
     * A file that has grown would give its sessions twice, so its earlier reading goes. That reading stays if it has a
     * session that the new one lacks, as when one name is used for each week's file.
     */
    static void dropSuperseded(Solution grown, Solution before) {
        List<SourceFile> files = grown.getFiles();
        List<SourceFile> earlier = files.subList(0, before.getFiles().size());
        Map<String, Set<SessionKey>> readNow = new HashMap<>();
        files.subList(earlier.size(), files.size()).forEach(file -> readNow.put(file.getPath(), sessions(file)));
        files.removeAll(earlier.stream()
                .filter(file -> readNow.containsKey(file.getPath())
                        && readNow.get(file.getPath()).containsAll(sessions(file)))
                .collect(Collectors.toSet()));
        grown.getProblems()
                .removeAll(grown.getProblems().stream()
                        .limit(before.getProblems().size())
                        .filter(problem -> readNow.containsKey(problem.getFile()))
                        .collect(Collectors.toSet()));
    }

    private static Set<SessionKey> sessions(SourceFile file) {
        return file.getRuns().stream()
                .map(run -> new SessionKey(run.getName(), run.getEpochMjd()))
                .collect(Collectors.toSet());
    }
}
