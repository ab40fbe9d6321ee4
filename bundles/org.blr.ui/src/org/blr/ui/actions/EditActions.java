package org.blr.ui.actions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.report.Subject;
import org.blr.study.catalog.CatalogueKind;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.ui.state.Desk;
import org.blr.ui.state.Edits;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;

/** The edits that a selection allows, and those that need a dialog. */
public final class EditActions {
    private final Desk desk;
    private final Dialogs dialogs;
    private final Edits edits;

    public EditActions(Desk desk, Dialogs dialogs) {
        this.desk = desk;
        this.dialogs = dialogs;
        edits = new Edits(desk);
    }

    public static void add(IMenuManager menu, String label, Runnable action) {
        // JFace takes what follows a last at sign for a shortcut.
        menu.add(new Action(Dialogs.literal(label) + (label.contains("@") ? "@" : "")) {
            @Override
            public void run() {
                action.run();
            }
        });
    }

    /** Fills a context menu with all that the subjects stand for. */
    public void contribute(IMenuManager menu, List<Subject> selected) {
        List<Subject> subjects = selected.stream()
                .filter(subject -> !subject.equals(Subject.NONE))
                .toList();
        if (subjects.size() > 1) {
            List<Subject> all =
                    subjects.stream().map(Edits::narrowest).distinct().toList();
            add(
                    menu,
                    (all.stream().allMatch(edits::isExcluded) ? "Restore these " : "Exclude these ") + all.size(),
                    () -> edits.toggle(all));
        } else if (subjects.size() == 1) {
            wider(subjects.getFirst())
                    .forEach(subject -> add(
                            menu,
                            (edits.isExcluded(subject) ? "Restore " : "Exclude ") + subject.label(),
                            () -> edits.toggle(List.of(subject))));
            add(menu, "Add a break…", this::addBreak);
        }
        menu.add(new Separator());
    }

    private static List<String> stationsOf(Subject subject) {
        return subject.baseline() == null
                ? Stream.ofNullable(subject.station()).toList()
                : List.of(subject.baseline().split("/"));
    }

    /** From the one length out to each of its stations. */
    private static List<Subject> wider(Subject subject) {
        List<Subject> all = new ArrayList<>(List.of(Edits.narrowest(subject)));
        stationsOf(subject).forEach(station -> all.add(new Subject(station, null, subject.session())));
        all.addAll(List.of(Subject.session(subject.session()), Subject.baseline(subject.baseline())));
        stationsOf(subject).forEach(station -> all.add(Subject.station(station)));
        return all.stream().filter(one -> !one.equals(Subject.NONE)).distinct().toList();
    }

    public void toggleSelection() {
        edits.toggle(List.of(Edits.narrowest(desk.selection.get())));
    }

    /** A selected session is taken as the first after the break. */
    public void addBreak() {
        Subject subject = desk.selection.get();
        String date = desk.solution().getSessions().stream()
                .filter(session -> session.getName().equals(subject.session()))
                .map(session -> Epochs.date(session.getEpochMjd()))
                .findFirst()
                .orElse("");
        List<String> stations = Stream.concat(
                        stationsOf(subject).stream(),
                        desk.solution().getStations().stream().map(Station::getName))
                .distinct()
                .toList();
        new BreakDialog(dialogs.shell(), stations, date, edits::addBreak).open();
    }

    public void rename(Solution solution) {
        dialogs.askText("The solution's name:", solution.getName()).ifPresent(name -> edits.rename(solution, name));
    }

    public void loadBreaks() {
        load(Map.of(
                CatalogueKind.BREAKS,
                dialogs.filesToOpen("Load breaks: a SINEX, or lines of STATION DATE", SWT.MULTI)));
    }

    public void loadPostSeismic() {
        List<Path> models = dialogs.filesToOpen("Load post-seismic models: ITRF's .dat file", SWT.NONE);
        if (!models.isEmpty()) {
            load(Map.of(
                    CatalogueKind.PSD,
                    models,
                    CatalogueKind.STATIONS,
                    dialogs.filesToOpen("Now the reference-frame SINEX with their names and positions", SWT.MULTI)));
        }
    }

    public void load(Map<CatalogueKind, List<Path>> files) {
        if (files.values().stream().noneMatch(List::isEmpty)) {
            desk.background.run("Loading the catalogue", progress -> CatalogueLoader.load(files), read -> {
                desk.catalogueProblems.set(read.problems());
                edits.addCatalogues(read.newTo(desk.study()));
            });
        }
    }
}
