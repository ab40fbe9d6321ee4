package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.blr.base.Position;
import org.blr.fit.NetworkModel;
import org.blr.fit.Options;
import org.blr.fit.Site;
import org.blr.fit.Value;
import org.blr.fit.engine.CheckedModel;
import org.blr.fit.result.FitException;
import org.blr.plugins.finding.Extension;
import org.blr.report.Report;
import org.blr.report.Table;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The commands that tell what is installed. */
final class ListCommands {
    private ListCommands() {}

    @Command(description = "List the error models.")
    static final class Models implements Callable<Integer> {
        @Mixin
        OutputOptions output = new OutputOptions();

        private final Console console;

        Models(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws IOException {
            output.print(
                    Report.of(
                            table("models", "Error models", console.extensions().models())
                                    .text("parameters", "Parameters", Models::parameters)
                                    .text("options", "Options", Models::options)
                                    .build(),
                            List.of(),
                            List.of()),
                    console);
            return 0;
        }

        private static String options(Extension<NetworkModel> model) {
            List<String> flags = model.service().options().stream()
                    .map(option -> "--" + model.id() + "." + option.name())
                    .toList();
            return flags.isEmpty() ? null : String.join(" ", flags);
        }

        private static String parameters(Extension<NetworkModel> model) {
            try {
                return new CheckedModel(
                                model.service(),
                                List.of(
                                        new Site("A", Optional.of(Position.geodetic(0, 0))),
                                        new Site("B", Optional.of(Position.geodetic(1, 1)))),
                                Options.DEFAULTS)
                        .parameters().stream()
                                .map(parameter -> new Value(parameter.name(), parameter.unit(), 0).key())
                                .filter(key -> !key.startsWith("B."))
                                .map(key -> key.replaceFirst("^A\\.", "NAME."))
                                .collect(Collectors.joining(" "));
            } catch (FitException e) {
                return e.getMessage();
            }
        }
    }

    @Command(description = "List the file formats.")
    static final class Importers implements Callable<Integer> {
        @Mixin
        OutputOptions output = new OutputOptions();

        private final Console console;

        Importers(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws IOException {
            output.print(
                    Report.of(
                            table("importers", "Importers", console.extensions().importers())
                                    .build(),
                            List.of(),
                            List.of()),
                    console);
            return 0;
        }
    }

    @Command(description = "Print tab completion for bash or zsh. Use it with: source <(blr completion)")
    static final class Completion implements Runnable {
        @Spec
        CommandSpec spec;

        private final Console console;

        Completion(Console console) {
            this.console = console;
        }

        @Override
        public void run() {
            console.out().print(AutoComplete.bash("blr", spec.root().commandLine()));
        }
    }

    private static <T> Table.Builder<Extension<T>> table(String id, String title, List<Extension<T>> extensions) {
        return Table.of(id, title, extensions)
                .text("id", "Id", Extension::id)
                .text("description", "Description", Extension::description)
                .text("bundle", null, Extension::bundle)
                .text(null, "Plug-in", extension -> extension.builtIn() ? null : extension.bundle());
    }
}
