package org.blr.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.model.study.Study;
import org.blr.study.load.InitialStudy;
import org.blr.study.store.StudyFile;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Open the workbench, as blr alone does.")
final class WorkbenchCommand extends StudyCommand implements InitialStudy {
    @Option(names = "--compare", description = "Open each INPUT as a solution of its own.")
    boolean apart;

    WorkbenchCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws InvalidSyntaxException {
        WrongCallException.require(
                study.saveAs == null && study.solutionName == null && !study.strict,
                "the workbench takes no --save, --solution or --strict");
        if (System.getProperty("os.name").equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty())) {
            throw new UnusableInputException(
                    "there is no display for the workbench; 'blr --help' lists the commands that need none");
        }
        BundleContext context = FrameworkUtil.getBundle(WorkbenchCommand.class).getBundleContext();
        if (study.hasData()) {
            study.check(console);
            study.inputs.stream().filter(Files::notExists).findFirst().ifPresent(input -> {
                throw new UnusableInputException(input + ": there is no such file or folder");
            });
            context.registerService(InitialStudy.class, this, null);
        }
        ServiceReference<IntSupplier> windows =
                context.getServiceReferences(IntSupplier.class, "(blr.application=workbench)").stream()
                        .findFirst()
                        .orElseThrow(() -> new WrongCallException("workbench must be the first argument"));
        try {
            return context.getService(windows).getAsInt();
        } catch (IllegalStateException e) {
            throw new UnusableInputException(e.getMessage(), e);
        }
    }

    @Override
    public Study load(Progress progress) {
        try {
            return study.load(console, apart, true, progress);
        } catch (WrongCallException e) {
            throw new UnusableInputException(e.getMessage(), e);
        }
    }

    @Override
    public Optional<Path> file() {
        return study.inputs.stream()
                .findFirst()
                .filter(input -> console.arguments().size() == 2 && StudyFile.isStudy(input));
    }
}
