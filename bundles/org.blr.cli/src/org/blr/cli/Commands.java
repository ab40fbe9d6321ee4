package org.blr.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.blr.base.support.Release;
import org.blr.model.settings.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top command, and the list of those under it. */
@Command(
        name = "blr",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Commands.ProductVersion.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        description =
                "Baseline length repeatability for geodetic VLBI: how accurate a solution is, which station spoils it, and whether a change helped. ")
final class Commands implements Runnable {
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show where an error arose.")
    boolean debug;

    static final class ProductVersion implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"BLR Workbench " + Release.version()};
        }
    }

    /** Reading a command's annotations is slow, so only the one that is called is built. */
    static CommandLine parser(Console console, String called) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("analyze", () -> new AnalyzeCommand(console));
        commands.put("compare", () -> new CompareCommand(console));
        commands.put("check", () -> new CheckCommand(console));
        commands.put("status", () -> new StatusCommand(console));
        commands.put("series", () -> new SeriesCommand(console));
        commands.put("lengths", () -> new ListingCommand.Lengths(console));
        commands.put("positions", () -> new ListingCommand.Positions(console));
        commands.put("predict", () -> new PredictCommand(console));
        commands.put("simulate", () -> new SimulateCommand(console));
        commands.put("workbench", () -> new WorkbenchCommand(console));
        commands.put("models", () -> new ListCommands.Models(console));
        commands.put("importers", () -> new ListCommands.Importers(console));
        commands.put("plugins", () -> new PluginsCommand(console));
        commands.put("completion", () -> new ListCommands.Completion(console));
        commands.put("help", CommandLine.HelpCommand::new);

        // The version needs no command, and so waits for no plug-in.
        boolean alone = commands.containsKey(called) && !called.equals("help") && !called.equals("completion")
                || called.equals("--version")
                || called.equals("-V");
        commands.keySet().removeIf(name -> alone && !name.equals(called));
        Map<String, Object> made = new LinkedHashMap<>();
        commands.forEach((name, command) -> made.put(name, command.get()));
        // Picocli takes as long to read the commands as the plug-ins and EMF take to start. No command's mixin may
        // start EMF.
        ForkJoinTask<CommandLine> root = ForkJoinTask.adapt(() -> {
                    CommandLine all = new CommandLine(new Commands());
                    made.forEach(all::addSubcommand);
                    return all;
                })
                .fork();
        List<Setting> settings = made.values().stream().anyMatch(StudyCommand.class::isInstance)
                ? console.extensions().settings()
                : List.of();
        CommandLine parser = root.join();
        made.forEach((name, command) -> {
            if (command instanceof StudyCommand reader) {
                reader.study.settings.addTo(parser.getSubcommands().get(name).getCommandSpec(), settings);
            }
        });
        return CallMistakes.withPlainNumbers(HelpLayout.applyTo(parser))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    @Override
    public void run() {
        throw new WrongCallException("name a command; 'blr --help' lists them");
    }
}
