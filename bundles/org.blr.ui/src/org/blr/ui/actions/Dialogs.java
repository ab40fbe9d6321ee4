package org.blr.ui.actions;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.report.text.ProblemDigest;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The questions and messages of the workbench. */
public final class Dialogs {
    public static final String TITLE = "BLR Workbench";
    private static final int MOST_LINES = 8;

    private final Display display;
    private String folder = Path.of("").toAbsolutePath().toString();

    public Dialogs(Display display) {
        this.display = display;
    }

    Shell shell() {
        return Optional.ofNullable(display.getActiveShell())
                .or(() -> Arrays.stream(display.getShells())
                        .filter(Shell::isVisible)
                        .findFirst())
                .orElse(null);
    }

    /** SWT would take an ampersand in a user's text for a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public void failed(String task, Throwable failure) {
        List<String> lines = new ArrayList<>(List.of(task + " failed: " + Failures.describe(failure)));
        if (failure instanceof UnusableInputException unusable) {
            ProblemDigest.lines(unusable.problems(), "blr analyze --all-warnings").stream()
                    .limit(MOST_LINES)
                    .forEach(lines::add);
        } else if (!(failure instanceof OutOfMemoryError || failure instanceof UncheckedIOException)) {
            ILog.of(Dialogs.class).error(task, failure);
        }
        MessageDialog.openError(shell(), TITLE, literal(String.join("\n\n", lines)));
    }

    /** The index of the choice, or -1 if the dialog was closed. */
    int ask(String question, String... choices) {
        return new MessageDialog(shell(), TITLE, null, literal(question), MessageDialog.QUESTION, 0, choices).open();
    }

    Optional<String> askText(String question, String initial) {
        InputDialog dialog = new InputDialog(shell(), TITLE, question, initial, text -> text.isBlank() ? "" : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    /** @param patterns such as *.blr; none for any file */
    List<Path> filesToOpen(String title, int style, String... patterns) {
        FileDialog dialog = fileDialog(title, SWT.OPEN | style, patterns);
        if (dialog.open() == null) {
            return List.of();
        }
        folder = dialog.getFilterPath();
        return Arrays.stream(dialog.getFileNames())
                .map(Path.of(folder)::resolve)
                .toList();
    }

    /** A name with none of the endings gets that of the chosen filter. */
    Optional<Path> fileToSave(String title, String name, String... endings) {
        FileDialog dialog = fileDialog(
                title,
                SWT.SAVE,
                Arrays.stream(endings).map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFileName(name.replaceAll("[^\\p{L}\\p{N}_.-]+", "-") + "." + endings[0]);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        folder = dialog.getFilterPath();
        if (Arrays.stream(endings)
                .anyMatch(ending -> chosen.toLowerCase(Locale.ROOT).endsWith("." + ending))) {
            return Optional.of(Path.of(chosen));
        }
        return Optional.of(Path.of(chosen + "." + endings[Math.max(0, dialog.getFilterIndex())]))
                .filter(file -> Files.notExists(file)
                        || ask(file.getFileName() + " exists. Replace it?", "&Replace", "Cancel") == 0);
    }

    private FileDialog fileDialog(String title, int style, String... patterns) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(folder);
        dialog.setFilterExtensions(patterns);
        return dialog;
    }

    Optional<Path> folder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText(title);
        dialog.setFilterPath(folder);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    public void copy(String text) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
