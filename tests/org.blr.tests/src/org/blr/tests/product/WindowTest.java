package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Product;
import org.blr.tests.support.Waiting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed workbench, as a process that gets real key events. */
class WindowTest {
    private Product product;
    private Process workbench;

    @AfterEach
    void kill() throws InterruptedException {
        workbench.destroyForcibly().waitFor();
    }

    private void open(Object... arguments) throws IOException {
        workbench = product.blrCommand(arguments)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** A key pressed before the window is ready is lost, so it is pressed until it has had its effect. */
    private void press(String title, String keys, Callable<Boolean> effect) throws Exception {
        Waiting.until(
                keys + " in " + title,
                () -> effect.call()
                        || product.shell("xdotool search --onlyvisible --name '" + title
                                                + "' | sort -n | tail -n 1 | xargs -r -I W xdotool windowfocus W "
                                                + keys + " sleep 1 || true")
                                        .status()
                                != 0);
    }

    private boolean shows(String title) throws Exception {
        return product.shell("xdotool search --onlyvisible --name '" + title + "'")
                        .status()
                == 0;
    }

    @Test
    void anEditSurvivesACrashAndIsSavedIntoTheStudy(@TempDir Path folder) throws Exception {
        product = new Product(folder);
        Path study = folder.resolve("study.blr");
        product.blr("analyze", "--example", "--save", study).succeeded();
        open("workbench", study);
        press(
                "^study.blr - BLR Workbench",
                "key ctrl+6 sleep 0.5 mousemove 700 665 click 1 sleep 0.5 key ctrl+e",
                () -> shows("^\\*study.blr"));
        Waiting.until(
                "the recovery copy",
                () -> product.shell("ls ../home/.local/share/blr/recovery/*.blr")
                                .status()
                        == 0);
        kill();
        assertEquals(0, StudyFile.load(study).getExclusions().size());
        open();
        press("^BLR Workbench", "key alt+r", () -> shows("^\\*study.blr"));
        press("^\\*study.blr", "key ctrl+s", () -> shows("^study.blr"));
        press("^study.blr", "key ctrl+q", () -> !workbench.isAlive());
        assertEquals(0, workbench.exitValue());
        assertEquals(54, Json.list(Cli.json("analyze", study), "baselines").size());
        assertEquals(
                "",
                product.shell("find ../home -name '*.log' -exec cat {} +; ls ../home/.local/share/blr/recovery")
                        .out());
    }
}
