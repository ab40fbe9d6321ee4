package org.blr.tests.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.blr.model.rows.PositionSeries;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.study.load.StudyLoader;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Outcome;

/** What the product keeps of some files, as a saved study shows it. */
record Loaded(Solution solution, Outcome outcome) {
    static Loaded of(Path input, Path scratchFolder) throws IOException {
        Path saved = Files.createTempDirectory(scratchFolder, "study").resolve("loaded.blr");
        Outcome outcome = Cli.run("lengths", input, "--save", saved).succeeded();
        return new Loaded(
                StudyLoader.merge(StudyFile.read(saved)).getSolutions().getFirst(), outcome);
    }

    Station station(String name) {
        return solution.getStations().stream()
                .filter(station -> station.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + name + " in " + outcome));
    }

    PositionSeries positions(String name) {
        return station(name).getPositions();
    }

    boolean isPlaced(String name) {
        return positions(name) != null && positions(name).size() > 0;
    }
}
