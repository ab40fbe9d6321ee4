package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.blr.model.study.Exclusion;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.blr.tests.support.Waiting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed workbench, as a process that gets real key events. */
class WindowTest {
    private static final String SAVED = "^study.blr - BLR Workbench";
    private static final String EDITED = "^\\*study.blr - BLR Workbench";

    private Product product;
    private Path study;
    private Process workbench;
    private Process bystander;

    @BeforeEach
    void saveTheExample(@TempDir Path folder) throws Exception {
        product = new Product(folder);
        study = folder.resolve("study.blr");
        product.blr("analyze", "--example", "--save", study).succeeded();
        // Xvfb resets whenever its last client leaves, and refuses a workbench that starts just then.
        bystander = product.command("xdotool", "sleep", "3600").start();
    }

    @AfterEach
    void kill() throws InterruptedException {
        for (Process process :
                Stream.of(workbench, bystander).filter(Objects::nonNull).toList()) {
            process.destroyForcibly().waitFor();
        }
    }

    private void open(Object... arguments) throws IOException {
        workbench = product.blrCommand(arguments)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Runs xdotool on the newest window of this title, which W stands for. */
    private Outcome onWindow(String title, String words) throws Exception {
        return product.shell("xdotool search --onlyvisible --name '" + title
                + "' | sort -n | tail -n 1 | xargs -r -I W xdotool " + words + " || true");
    }

    /** A key that comes before the window is ready is lost, so keys are pressed until they have had their effect, and may act more than once. */
    private void press(String title, String keys, Callable<Boolean> effect) throws Exception {
        Waiting.repeating(keys + " in " + title, () -> onWindow(title, "windowfocus W key --window 0 " + keys), effect);
    }

    private boolean shows(String title) throws Exception {
        return product.shell("xdotool search --onlyvisible --name '" + title + "'")
                        .status()
                == 0;
    }

    private void quit() throws Exception {
        press(SAVED, "ctrl+q", () -> !workbench.isAlive());
        assertEquals(0, workbench.exitValue());
        assertEquals(
                "",
                product.shell("find ../home -name '*.log' -exec cat {} +; find ../home -path '*/recovery/*'")
                        .out());
    }

    private static List<String> exclusions(Path file) {
        return StudyFile.load(file).getExclusions().stream()
                .map(Exclusion::getBaseline)
                .toList();
    }

    private Optional<Path> recoveryCopy() throws Exception {
        return product.shell("find \"$HOME\" -path '*/recovery/*.blr'")
                .out()
                .lines()
                .findFirst()
                .map(Path::of);
    }

    @Test
    void anEditSurvivesACrashAndIsSavedIntoTheStudy() throws Exception {
        open("workbench", study);
        press(SAVED, "ctrl+6 Down ctrl+e", () -> shows(EDITED));
        Waiting.until("the recovery copy", () -> recoveryCopy().isPresent());
        workbench.destroyForcibly().waitFor();
        List<String> excluded = exclusions(recoveryCopy().orElseThrow());
        assertFalse(excluded.isEmpty());
        assertEquals(List.of(), exclusions(study));

        open();
        press("^BLR Workbench", "alt+r", () -> shows(EDITED));
        press(EDITED, "ctrl+s", () -> shows(SAVED));
        quit();
        assertEquals(excluded, exclusions(study));
    }

    /** A script stands in for the desktop's browser. */
    @Test
    void f1OpensTheManualOfTheInstalledProduct() throws Exception {
        Path asked = product.work().resolve("asked");
        Path applications = Files.createDirectories(product.home().resolve(".local/share/applications"));
        Path browser =
                Files.writeString(product.work().resolve("browser"), "#!/bin/sh\necho \"$1\" > '" + asked + "'\n");
        assertTrue(browser.toFile().setExecutable(true));
        Files.writeString(
                applications.resolve("browser.desktop"),
                "[Desktop Entry]\nType=Application\nName=Browser\nExec=" + browser + " %f\n");
        Files.writeString(
                applications.resolve("mimeapps.list"),
                "[Default Applications]\ntext/html=browser.desktop\napplication/octet-stream=browser.desktop\ntext/plain=browser.desktop\n");
        open("workbench", study);
        press(SAVED, "F1", () -> asked.toFile().length() > 0);
        assertEquals(
                product.launcher().resolveSibling("manual/index.html").toRealPath(),
                Path.of(Files.readString(asked).strip()).toRealPath());
    }

    private String kept(String key) throws Exception {
        return product.shell("find ../home -name org.blr.ui.prefs -exec grep '^" + key + "=' {} +")
                .out();
    }

    @Test
    void theStudyTheWindowAndTheLayoutAreAsTheyWereLeft() throws Exception {
        open("workbench", study);
        Callable<Boolean> resized = () -> onWindow(SAVED, "windowsize W 1100 640 getwindowgeometry W")
                .out()
                .contains("1100x640");
        Waiting.until("the window's new size", resized);
        // GTK takes a new size at its next frame, and keys at once. An edit and a save let it draw before it quits.
        press(SAVED, "ctrl+6 Down ctrl+e", () -> shows(EDITED));
        press(EDITED, "ctrl+s", () -> shows(SAVED));
        Waiting.until("the size to hold", resized);
        press(SAVED, "ctrl+6 ctrl+w alt+2 ctrl+q", () -> !workbench.isAlive());
        String closed = "(?s).*elementId\\\\=\"org.blr.ui.view.baselines\"[^>]* toBeRendered\\\\=\"false\".*";
        assertTrue(kept("layout").matches(closed), kept("layout"));
        String window = kept("window");

        open();

        Waiting.until(
                "the last study, in the size of " + window,
                () -> onWindow(SAVED, "getwindowgeometry W").out().contains("1100x640"));
        quit();
        assertTrue(kept("layout").matches(closed), kept("layout"));
        assertEquals(window, kept("window"));
        assertEquals("perspective=COMPARE\n", kept("perspective"));
    }

    @Test
    void theExamplesViewAndSectionGetTabsAndLoseThemAgain() throws Exception {
        product.run(product.command("cp", "-R", Places.ROOT.resolve("examples"), "examples"))
                .succeeded();
        product.shell(
                        "examples/build '../my tools/blr-workbench' examples/org.example.view examples/org.example.section | while read -r jar; do blr plugins install \"$jar\" </dev/null; done")
                .clean();
        open("workbench", study);
        // The view is the first of its stack, so it is made and asked for its content.
        press(SAVED, "ctrl+2 Down ctrl+e", () -> shows(EDITED));
        press(EDITED, "ctrl+s", () -> shows(SAVED));
        quit();
        assertTrue(kept("layout").contains("org.example.view.partners")
                && kept("layout").contains("org.blr.ui.section.latitudes"));

        product.shell("blr plugins remove org.example.view; blr plugins remove org.example.section")
                .clean();
        open();
        quit();
        assertFalse(
                kept("layout").contains("org.example.view") || kept("layout").contains("latitudes"));
    }
}
