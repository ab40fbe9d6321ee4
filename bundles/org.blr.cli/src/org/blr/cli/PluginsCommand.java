package org.blr.cli;

import java.io.IOException;
import java.util.List;
import org.blr.plugins.finding.Plugin;
import org.blr.report.Report;
import org.blr.report.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Install, list or remove other people's models, estimators, importers, sections and views.")
final class PluginsCommand {
    private final Console console;

    PluginsCommand(Console console) {
        this.console = console;
    }

    @Command(name = "install", description = "Install a bundle, or the bundles of a p2 site, for this user.")
    void install(
            @Parameters(
                            paramLabel = "JAR_OR_SITE",
                            description = "A jar, or a p2 site as a folder or zip; or the address of any of these.")
                    String source) {
        for (Plugin plugin : console.plugins().install(source)) {
            console.out()
                    .println("Installed " + plugin.name() + " " + plugin.version() + ", which adds "
                            + console.extensions().offeredBy(plugin) + ".");
        }
    }

    @Command(name = "list", description = "List this user's plug-ins.")
    void list(@Mixin OutputOptions output) throws IOException {
        List<Plugin> plugins = console.plugins().list();
        Table table = Table.of("plugins", "Plug-ins", plugins)
                .text("name", "Name", Plugin::name)
                .text("version", "Version", Plugin::version)
                .text("adds", "Adds", plugin -> console.extensions().offeredBy(plugin))
                .text("fault", "Fault", Plugin::fault)
                .build();
        output.print(
                Report.of(table, plugins.isEmpty() ? List.of("No plug-ins are installed.") : List.of(), List.of()),
                console);
    }

    @Command(name = "remove", description = "Remove a plug-in.")
    void remove(@Parameters(paramLabel = "NAME", description = "As 'blr plugins list' shows it.") String name) {
        console.plugins().remove(name);
        console.out().println("Removed " + name + ".");
    }
}
