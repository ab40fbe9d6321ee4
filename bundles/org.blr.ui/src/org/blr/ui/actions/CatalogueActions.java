package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Text;
import org.blr.model.study.SourceFile;
import org.blr.study.catalog.CatalogueKind;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.blr.ui.window.Perspectives;
import org.blr.ui.window.Views;
import org.eclipse.e4.ui.workbench.modeling.EPartService.PartState;
import org.eclipse.swt.SWT;

/** Loading and removing catalogues. */
public final class CatalogueActions {
    private final Dialogs dialogs;
    private final StudyEdits edits;
    private final CurrentStudy current;
    private final Perspectives perspectives;

    @Inject
    CatalogueActions(Dialogs dialogs, StudyEdits edits, CurrentStudy current, Perspectives perspectives) {
        this.dialogs = dialogs;
        this.edits = edits;
        this.current = current;
        this.perspectives = perspectives;
    }

    public void loadMasters() {
        ask(CatalogueKind.MASTER, "Load IVS master files");
    }

    public void loadMasterFolder() {
        dialogs.folder("Load a folder of IVS master files", Key.CATALOGUE_FOLDER)
                .ifPresent(folder -> load(CatalogueKind.MASTER, List.of(folder)));
    }

    public void loadBreaks() {
        ask(CatalogueKind.BREAKS, "Load breaks: a SINEX of discontinuities, or lines of STATION DATE");
    }

    public void loadPostSeismic() {
        ask(CatalogueKind.PSD, "Load post-seismic models, such as those of the ITRF");
    }

    public void loadStations() {
        ask(CatalogueKind.STATIONS, "Load the names and positions of stations");
    }

    public void loadFrame() {
        ask(CatalogueKind.FRAME, "Load a reference frame, such as the ITRF");
    }

    public void subtract() {
        ask(CatalogueKind.SUBTRACT, "Subtract a model of displacements, such as one of loading");
    }

    private void ask(CatalogueKind kind, String title) {
        List<Path> files = dialogs.filesToOpen(title, Key.CATALOGUE_FOLDER, SWT.MULTI);
        if (!files.isEmpty()) {
            load(kind, files);
        }
    }

    public void load(CatalogueKind kind, List<Path> files) {
        List<Problem> problems = new CopyOnWriteArrayList<>();
        edits.rebuild(
                "Loading the catalogue",
                false,
                study -> {
                    try {
                        problems.addAll(study.loadCatalogues(kind.id(), files));
                    } catch (UnusableInputException refusal) {
                        throw explained(refusal, kind, files);
                    }
                    return "Load " + (kind == CatalogueKind.FRAME ? "the frame " : kind.content() + " from ")
                            + names(files);
                },
                () -> {
                    current.addCatalogueProblems(problems);
                    showResult(kind);
                });
    }

    /** A frame or a model is loaded for its result, whose new tab is easily missed. */
    private void showResult(CatalogueKind kind) {
        if (kind == CatalogueKind.FRAME || kind == CatalogueKind.SUBTRACT) {
            perspectives.show(kind == CatalogueKind.FRAME ? Views.OFFSETS : Views.SUBTRACTED, PartState.ACTIVATE);
        }
    }

    /** Where the files are another kind of catalogue, that is offered. */
    private RuntimeException explained(UnusableInputException refusal, CatalogueKind wanted, List<Path> files) {
        List<Optional<CatalogueKind>> kinds =
                files.stream().map(CatalogueLoader::kindOf).distinct().toList();
        if (kinds.size() == 1 && kinds.getFirst().filter(kind -> kind != wanted).isPresent()) {
            CatalogueKind kind = kinds.getFirst().orElseThrow();
            return new Dialogs.Mistaken(
                    names(files) + " has no " + wanted.content() + ", but " + kind.content() + ". Load those?",
                    "&Load the " + kind.content(),
                    () -> load(kind, files));
        }
        return refusal;
    }

    private static String names(List<Path> files) {
        return Text.some(
                files.stream().map(file -> String.valueOf(file.getFileName())).toList(), 2);
    }

    public void remove(List<SourceFile> catalogues) {
        edits.rebuild(
                "Removing the catalogue",
                false,
                study -> {
                    catalogues.forEach(study::removeCatalogue);
                    return "Remove " + Text.count(catalogues.size(), "catalogue");
                },
                () -> {});
    }
}
