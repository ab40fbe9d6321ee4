package org.blr.study.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;
import org.blr.model.EventLog;
import org.blr.model.Studies;
import org.blr.model.StudyValidator;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.Setting;
import org.blr.model.settings.ValueForm;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.study.StudyEditor;
import org.blr.study.catalog.CatalogueKind;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.catalog.Catalogues;
import org.blr.study.load.Arrivals;
import org.blr.study.load.SessionAdding;
import org.blr.study.load.StudyLoader;
import org.blr.study.merge.Merging;
import org.blr.study.store.StudyFile;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Changes a study by plain calls on its model, which the workbench records in order to undo them. */
public final class StudyOperations implements StudyEditor {
    private final Study study;
    private final Installation installed;
    private final Progress progress;
    private final Exclusions exclusions;
    private final Breaks breaks;

    public StudyOperations(Study study, Installation installed, Progress progress) {
        this.study = study;
        this.installed = installed;
        this.progress = progress;
        exclusions = new Exclusions(study);
        breaks = new Breaks(study);
    }

    @Override
    public void set(String setting, String value) {
        set(Map.of(named("setting", setting, installed.settings(), Setting::id), value));
    }

    /** All at once, since a later {@code from} may only be valid with the later {@code to}. */
    public void set(Map<Setting, String> values) {
        changeSettings(settings -> values.forEach((setting, value) -> {
            try {
                if (setting.form().kind() == ValueForm.Kind.SWITCH && !value.matches("true|false")) {
                    throw new IllegalArgumentException("takes true or false, not '" + Names.printable(value) + "'");
                }
                settings.eSet(setting.attribute(), setting.parse(settings, value));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(setting.flag() + " " + e.getMessage(), e);
            }
        }));
    }

    /**
     * A fault that the settings had already does not stand in the way, for an earlier release may have saved it.
     *
     * @param change works on a copy
     */
    public void changeSettings(Consumer<Settings> change) {
        Settings present = study.getSettings();
        Settings changed = EcoreUtil.copy(present);
        change.accept(changed);
        StudyValidator.requireNoNewFault(present, changed);
        List<String> models = Stream.concat(installed.models().stream(), Stream.of(BuiltInSettings.ALL_MODELS))
                .toList();
        changed.getModels().stream()
                .filter(id -> !present.getModels().contains(id))
                .forEach(id -> named("model", id, models, Function.identity()));
        changed.eClass().getEAllAttributes().stream()
                .filter(attribute -> !Objects.equals(present.eGet(attribute), changed.eGet(attribute)))
                .forEach(attribute -> present.eSet(attribute, changed.eGet(attribute)));
    }

    @Override
    public void exclude(String station, String baseline, String session, String reason) {
        exclusions.add(Studies.exclusion(station, session, baseline), reason);
    }

    @Override
    public boolean restore(String station, String baseline, String session) {
        return exclusions.remove(Studies.exclusion(station, session, baseline));
    }

    @Override
    public boolean addBreak(String station, double epochMjd) {
        return breaks.add(station, epochMjd);
    }

    @Override
    public void moveBreak(String station, double fromMjd, double toMjd) {
        breaks.move(station, fromMjd, toMjd);
    }

    @Override
    public boolean removeBreak(String station, double dayMjd) {
        return breaks.remove(station, dayMjd);
    }

    @Override
    public void dismissSuggestion(String station, double epochMjd) {
        breaks.dismiss(station, epochMjd);
    }

    @Override
    public void restoreBreak(String station, double dayMjd) {
        breaks.restore(station, dayMjd);
    }

    @Override
    public List<Problem> addFiles(Solution solution, List<Path> paths) {
        for (Path path : paths) {
            if (StudyFile.isStudy(path)) {
                throw new UnusableInputException(
                        "a saved study cannot be added to a solution; add the files that it was made from, or open it");
            } else if (Files.notExists(path)) {
                throw new UnusableInputException(path + ": there is no such file or folder");
            }
        }
        return addSessions(solution, paths)
                .problems(Studies.problems(study.getSolutions().get(indexOf(solution))));
    }

    public Arrivals addSessions(Solution solution, List<Path> paths) {
        return SessionAdding.add(
                study,
                indexOf(solution),
                paths,
                new StudyLoader(installed.importing(), progress),
                () -> merge(study.getSolutions()));
    }

    @Override
    public void acknowledge(String event, String note) {
        new EventLog(study).acknowledge(event, note);
    }

    /** The one that these operations change. */
    public Study study() {
        return study;
    }

    public Progress progress() {
        return progress;
    }

    /** It is merged with the others, which may name its stations and sessions. Returns the name that it gets. */
    public String addSolution(Solution solution) {
        Solution added = EcoreUtil.copy(solution);
        added.setName(Studies.unusedName(study, added.getName()));
        merge(Stream.concat(study.getSolutions().stream(), Stream.of(added)).toList());
        return added.getName();
    }

    @Override
    public void addSolution(String name, List<Path> paths) {
        List<Solution> read =
                new StudyLoader(installed.importing(), progress).read(paths).getSolutions();
        if (read.size() != 1) {
            throw new UnusableInputException(
                    paths.getFirst() + ": the study has " + read.size() + " solutions, and not one");
        }
        read.getFirst().setName(requireName(name));
        paths.stream()
                .filter(StudyFile::isStudy)
                .findFirst()
                .ifPresent(saved -> read.getFirst()
                        .getProblems()
                        .add(Studies.saved(Problem.warning(
                                saved.toString(), 0, "this study's own settings and edits are not used"))));
        addSolution(read.getFirst());
    }

    private static String requireName(String name) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a solution needs a name");
        }
        return Names.printable(name);
    }

    public void removeSolution(Solution solution) {
        List<Solution> solutions = new ArrayList<>(study.getSolutions());
        solutions.remove(indexOf(solution));
        merge(solutions);
    }

    @Override
    public void rename(Solution solution, String name) {
        if (!name.equals(solution.getName())) {
            study.getSolutions().get(indexOf(solution)).setName(Studies.unusedName(study, requireName(name)));
        }
    }

    public void makeReference(Solution solution) {
        study.getSolutions().move(0, indexOf(solution));
    }

    @Override
    public List<Problem> loadCatalogues(String kind, List<Path> paths) {
        CatalogueKind known =
                named("kind of catalogue", kind, Arrays.asList(CatalogueKind.values()), CatalogueKind::id);
        List<Problem> problems =
                CatalogueLoader.load(Map.of(known, paths), study, progress).addTo(study);
        merge(study.getSolutions());
        return problems;
    }

    /** The catalogue may be that of a copy of the study. */
    @Override
    public void removeCatalogue(SourceFile catalogue) {
        Catalogues.remove(
                study,
                study.getCatalogues().stream()
                        .filter(own -> EcoreUtil.equals(own, catalogue))
                        .findFirst()
                        .orElseThrow(() ->
                                new IllegalArgumentException("the study has no catalogue " + catalogue.getPath())));
        merge(study.getSolutions());
    }

    /** By name, because each merging makes the solutions anew. */
    private int indexOf(Solution solution) {
        return study.getSolutions()
                .indexOf(named("solution", solution.getName(), study.getSolutions(), Solution::getName));
    }

    private void merge(List<Solution> solutions) {
        List<Solution> merged = Merging.merged(solutions, study);
        merged.forEach(StudyLoader::requireData);
        study.getSolutions().clear();
        study.getSolutions().addAll(merged);
    }

    private static <T> T named(String kind, String name, List<T> all, Function<T, String> nameOf) {
        return all.stream()
                .filter(one -> nameOf.apply(one).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        Names.unknown(kind, name, all.stream().map(nameOf).toList())));
    }
}
