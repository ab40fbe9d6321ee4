package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Release;
import org.blr.plugins.Installed;
import org.blr.plugins.finding.Extension;
import org.blr.plugins.finding.Extensions;
import org.blr.plugins.finding.Plugin;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.StatusMessage;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.blr.ui.window.Perspectives;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;

/** The manual, About, and installing and removing plug-ins. */
public final class HelpActions {

    @Inject
    private StatusMessage status;

    @Inject
    private Dialogs dialogs;

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private CurrentStudy current;

    @Inject
    private Perspectives perspectives;

    @Inject
    private Installed installed;

    public void openManual() {
        // The platform's install location is the launcher's cache, and not the product's folder.
        File manual = new File(System.getProperty("blr.product.folder", ""), "manual/index.html");
        if (!manual.isFile()) {
            dialogs.inform("The manual is missing from this copy of the product: " + manual);
        } else if (Program.launch(manual.getPath())) {
            status.set("The manual opens in your browser: " + manual);
        } else {
            dialogs.inform("No browser could be started. The manual is " + manual);
        }
    }

    public void about() {
        Extensions extensions = current.extensions();
        List<Plugin> plugins = installed.store().list();
        String text = String.join(
                "\n\n",
                Dialogs.TITLE + " " + Release.version(),
                "The method follows A. Niell, Baseline Length Repeatability, IVS Memorandum 2007-003.",
                "Error models: " + String.join(", ", extensions.modelsById().keySet()),
                "Importers: "
                        + extensions.importers().stream().map(Extension::id).collect(Collectors.joining(", ")),
                plugins.isEmpty()
                        ? "No plug-ins are installed."
                        : plugins.stream().map(this::describe).collect(Collectors.joining("\n", "Plug-ins:\n", "")));
        MessageDialog.openInformation(dialogs.shell(), "About " + Dialogs.TITLE, Dialogs.literal(text));
    }

    private String describe(Plugin plugin) {
        return plugin.name() + " " + plugin.version() + ": "
                + Objects.requireNonNullElse(
                        plugin.fault(), current.extensions().offeredBy(plugin));
    }

    public void install() {
        int choice = dialogs.ask(
                "A plug-in runs with all your rights, so install only what you trust. Where is it?",
                "In a &File…",
                "At an &Address…",
                "Cancel");
        if (choice == 0) {
            dialogs.filesToOpen(
                            "Install a plug-in: its jar, or a p2 site's zip", Key.DATA_FOLDER, SWT.NONE, "*.jar;*.zip")
                    .forEach(file -> install(file.toString()));
        } else if (choice == 1) {
            dialogs.askText("The address of its jar, its zip or its p2 site:", "https://")
                    .ifPresent(this::install);
        }
    }

    public void install(String source) {
        List<Plugin> added = new CopyOnWriteArrayList<>();
        jobs.write("Installing", () -> added.addAll(installed.store().install(source)), () -> {
            current.setExtensions(installed.extensions());
            boolean views = added.stream().anyMatch(plugin -> !plugin.views().isEmpty());
            status.set("Installed " + added.stream().map(this::describe).collect(Collectors.joining("; ")));
            if (views) {
                dialogs.inform("The plug-in's views open at the next start of the workbench.");
            }
        });
    }

    public void remove() {
        List<String> names = installed.store().list().stream().map(Plugin::name).toList();
        int choice = dialogs.ask(
                names.isEmpty() ? "No plug-ins are installed." : "Remove which plug-in?",
                Stream.concat(Stream.of("Cancel"), names.stream()).toArray(String[]::new));
        if (choice > 0) {
            remove(names.get(choice - 1));
        }
    }

    public void remove(String name) {
        perspectives.dropViewsOf(name);
        jobs.write("Removing", () -> installed.store().remove(name), () -> {
            current.setExtensions(installed.extensions());
            status.set("Removed " + name);
        });
    }
}
