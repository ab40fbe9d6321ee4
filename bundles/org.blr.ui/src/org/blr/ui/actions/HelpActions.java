package org.blr.ui.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Release;
import org.blr.plugins.Installed;
import org.blr.plugins.PluginStore;
import org.blr.ui.state.Desk;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;

/** About, and installing and removing plug-ins. */
public final class HelpActions {
    private final Desk desk;
    private final Dialogs dialogs;
    private final Installed installed;

    public HelpActions(Desk desk, Dialogs dialogs, Installed installed) {
        this.desk = desk;
        this.dialogs = dialogs;
        this.installed = installed;
    }

    public void about() {
        Installed.Extensions extensions = desk.extensions.get();
        List<PluginStore.Plugin> plugins = installed.store().list();
        String text = String.join(
                "\n\n",
                Dialogs.TITLE + " " + Release.version(),
                "The method follows A. Niell, Baseline Length Repeatability, IVS Memorandum 2007-003.",
                "Error models: " + String.join(", ", extensions.modelsById().keySet()),
                "Importers: "
                        + extensions.importers().stream()
                                .map(Installed.Extension::id)
                                .collect(Collectors.joining(", ")),
                plugins.isEmpty()
                        ? "No plug-ins are installed."
                        : plugins.stream()
                                .map(plugin -> plugin.name() + " " + plugin.version() + ": "
                                        + Objects.requireNonNullElse(
                                                plugin.fault(), extensions.offeredBy(plugin.name())))
                                .collect(Collectors.joining("\n", "Plug-ins:\n", "")));
        MessageDialog.openInformation(dialogs.shell(), "About " + Dialogs.TITLE, Dialogs.literal(text));
    }

    public void install() {
        dialogs.filesToOpen("Install a plug-in: its jar, or a p2 site's zip", SWT.NONE, "*.jar;*.zip")
                .forEach(this::install);
    }

    public void install(Path source) {
        change(
                "Installing",
                () -> installed.store().install(source.toString()),
                "Installed " + source.getFileName() + ". Any models in it are under Settings.");
    }

    public void remove() {
        List<String> names =
                installed.store().list().stream().map(PluginStore.Plugin::name).toList();
        int choice = dialogs.ask(
                names.isEmpty() ? "No plug-ins are installed." : "Remove which plug-in?",
                Stream.concat(names.stream(), Stream.of("Cancel")).toArray(String[]::new));
        if (choice >= 0 && choice < names.size()) {
            change("Removing", () -> installed.store().remove(names.get(choice)), "Removed " + names.get(choice));
        }
    }

    private void change(String task, Runnable work, String done) {
        desk.background.write(task, work, () -> {
            desk.extensions.set(installed.extensions());
            desk.status.set(done);
        });
    }
}
