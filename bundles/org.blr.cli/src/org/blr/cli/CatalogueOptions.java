package org.blr.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.model.study.Study;
import org.blr.study.catalog.CatalogueKind;
import org.blr.study.catalog.CatalogueLoader;
import picocli.CommandLine.Option;

/** The catalogues of a call, which add to those of a saved study and to the user's standing ones. */
final class CatalogueOptions {
    @Option(
            names = "--breaks",
            paramLabel = "FILE",
            description =
                    "Fit a step at each break in a list of discontinuities, a reference frame, or lines of STATION DATE.")
    List<Path> breakFiles = new ArrayList<>();

    @Option(
            names = "--psd",
            paramLabel = "FILE",
            description = "Subtract the post-seismic motion of ITRF's models, as a table or as SINEX.")
    List<Path> postSeismicFiles = new ArrayList<>();

    @Option(
            names = "--stations",
            paramLabel = "FILE",
            description = "Positions and names: a reference frame, ns-codes.txt, or lines of STATION X Y Z.")
    List<Path> stationFiles = new ArrayList<>();

    @Option(
            names = "--master",
            paramLabel = "FILE",
            description = "An IVS master file, or a folder of them, for the codes and types of sessions; repeatable.")
    List<Path> masterFiles = new ArrayList<>();

    @Option(
            names = "--frame",
            paramLabel = "FILE",
            description =
                    "A reference frame, such as the ITRF, from which analyze and series give offsets and the scale.")
    List<Path> frameFiles = new ArrayList<>();

    @Option(
            names = "--subtract",
            paramLabel = "FILE",
            description =
                    "Take a model of displacements, such as loading, off the data, and test whether it helps; repeatable.")
    List<Path> modelFiles = new ArrayList<>();

    /** Returns what was wrong with the catalogues. */
    List<Problem> addTo(Study study, Progress progress) {
        Map<CatalogueKind, List<Path>> files = Map.of(
                CatalogueKind.BREAKS,
                breakFiles,
                CatalogueKind.PSD,
                postSeismicFiles,
                CatalogueKind.STATIONS,
                stationFiles,
                CatalogueKind.MASTER,
                masterFiles,
                CatalogueKind.FRAME,
                frameFiles,
                CatalogueKind.SUBTRACT,
                modelFiles);
        files.forEach((kind, paths) -> WrongCallException.require(
                paths.stream().noneMatch(path -> path.toString().isEmpty()),
                "the name after --" + kind.id() + " is empty"));
        List<Problem> problems =
                new ArrayList<>(CatalogueLoader.load(files, study, progress).addTo(study));
        problems.addAll(CatalogueLoader.standing().addTo(study));
        return problems;
    }
}
