package org.blr.ui.dialogs;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.report.text.ProblemDigest;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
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
    private static final int TOOLTIP_WIDTH = 70;

    /** Ends a job for which the user has probably meant something else, and offers that. */
    public static final class Mistaken extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String label;
        private final transient Runnable remedy;

        public Mistaken(String question, String label, Runnable remedy) {
            super(question);
            this.label = label;
            this.remedy = remedy;
        }
    }

    private final Display display;
    private final WorkbenchPreferences preferences;

    public Dialogs(Display display, WorkbenchPreferences preferences) {
        this.display = display;
        this.preferences = preferences;
    }

    /** Null before the window opens. */
    public Shell shell() {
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

    /** A message as a widget takes it, and in the window's own terms. */
    public static String worded(String message) {
        return literal(Flags.inWords(message));
    }

    /** Not every platform breaks a long tooltip into lines. */
    public static String tooltip(String text) {
        return worded(text)
                .replaceAll("(?m)(.{1," + TOOLTIP_WIDTH + "})(?: +|$)\n?", "$1\n")
                .strip();
    }

    public void failed(String task, Throwable failure) {
        if (failure instanceof Mistaken mistaken) {
            if (ask(mistaken.getMessage(), mistaken.label, "Cancel") == 0) {
                mistaken.remedy.run();
            }
            return;
        }
        List<String> lines = new ArrayList<>(List.of(task + " failed: " + Failures.describe(failure)));
        if (failure instanceof UnusableInputException unusable) {
            ProblemDigest.lines(unusable.problems(), "the command line's analysis").stream()
                    .limit(MOST_LINES)
                    .forEach(lines::add);
        } else if (!(failure instanceof OutOfMemoryError || failure instanceof UncheckedIOException)) {
            ILog.of(Dialogs.class).error(task, failure);
        }
        MessageDialog.openError(shell(), TITLE, worded(String.join("\n\n", lines)));
    }

    public void inform(String message) {
        MessageDialog.openInformation(shell(), TITLE, worded(message));
    }

    /** The index of the choice, or -1 if the dialog was closed. The first is the default. */
    public int ask(String question, String... choices) {
        return new MessageDialog(shell(), TITLE, null, literal(question), MessageDialog.QUESTION, 0, choices).open();
    }

    /** Runs the choice that the user makes. The first is the default, and Cancel follows the last. */
    public void offer(String question, SequencedMap<String, Runnable> choices) {
        List<String> labels = List.copyOf(choices.keySet());
        int choice = ask(
                question, Stream.concat(labels.stream(), Stream.of("Cancel")).toArray(String[]::new));
        if (choice >= 0 && choice < labels.size()) {
            choices.get(labels.get(choice)).run();
        }
    }

    public Optional<String> askText(String question, String initial) {
        InputDialog dialog =
                new InputDialog(shell(), TITLE, literal(question), initial, text -> text.isBlank() ? "" : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    /**
     * @param place which of the remembered folders it starts in
     * @param patterns such as *.blr; none for any file
     */
    public List<Path> filesToOpen(String title, Key place, int style, String... patterns) {
        FileDialog dialog = fileDialog(title, place, SWT.OPEN | style, patterns);
        if (dialog.open() == null) {
            return List.of();
        }
        preferences.put(place, dialog.getFilterPath());
        return Arrays.stream(dialog.getFileNames())
                .map(Path.of(dialog.getFilterPath())::resolve)
                .toList();
    }

    /** The file has one of the endings, and the user has agreed if it is to replace another. */
    public Optional<Path> fileToSave(String title, Key place, String name, String... endings) {
        FileDialog dialog = fileDialog(
                title,
                place,
                SWT.SAVE,
                Arrays.stream(endings).map(ending -> "*." + ending).toArray(String[]::new));
        dialog.setFileName(name.replaceAll("[^\\p{L}\\p{N}_.-]+", "-") + "." + endings[0]);
        dialog.setOverwrite(true);
        String typed = dialog.open();
        if (typed == null) {
            return Optional.empty();
        }
        preferences.put(place, dialog.getFilterPath());
        String chosen = withEnding(typed, List.of(endings), Math.max(0, dialog.getFilterIndex()));
        return Optional.of(Path.of(chosen))
                .filter(file -> chosen.equals(typed)
                        || Files.notExists(file)
                        || ask(file.getFileName() + " exists. Replace it?", "Cancel", "&Replace") == 1);
    }

    /** The ending that was offered gives way to a filter that the user chose. One that the user typed does not. */
    public static String withEnding(String typed, List<String> endings, int filter) {
        Optional<String> own = endings.stream()
                .filter(ending -> typed.toLowerCase(Locale.ROOT).endsWith("." + ending))
                .findFirst();
        if (own.isEmpty()) {
            return typed + "." + endings.get(filter);
        }
        boolean overruled = filter > 0 && own.get().equals(endings.getFirst());
        return overruled ? typed.substring(0, typed.length() - own.get().length()) + endings.get(filter) : typed;
    }

    private FileDialog fileDialog(String title, Key place, int style, String... patterns) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(start(place));
        dialog.setFilterExtensions(patterns);
        return dialog;
    }

    private String start(Key place) {
        return preferences
                .get(place)
                .or(() -> preferences.get(Key.STUDY_FOLDER))
                .filter(folder -> new File(folder).isDirectory())
                .orElse(Path.of("").toAbsolutePath().toString());
    }

    public Optional<Path> folder(String title, Key place) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText(title);
        dialog.setFilterPath(start(place));
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.map(Path::getParent).ifPresent(parent -> preferences.put(place, parent));
        return chosen;
    }

    public void copy(String text) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** A user's text as the markup of a link. */
    public static String link(String text) {
        return "<a>" + literal(text.replace('<', '‹')) + "</a>";
    }
}
