package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.blr.report.chart.Ink;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    @Test
    void theReportLoadsWithItsChartsAndNoErrors(@TempDir Path folder) throws Exception {
        Product product = new Product(folder);
        String browser = product.shell(
                        "command -v chromium || command -v chromium-browser || command -v google-chrome || true")
                .out()
                .strip();
        assumeTrue(!browser.isEmpty(), "there is no Chromium");
        product.shell("env -u DISPLAY blr analyze --example --out report; mv report/report.html alone.html")
                .succeeded();
        String flags =
                " --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile --enable-logging=stderr --window-size=1200,1000";
        Outcome page = product.shell(
                        browser + flags
                                + " $([ $(id -u) != 0 ] || echo --no-sandbox) --screenshot=\"$PWD/page.png\" --dump-dom \"file://$PWD/alone.html\"")
                .succeeded();
        assertFalse(page.err().contains("CONSOLE"), page.err());
        assertTrue(Pattern.compile("<svg").matcher(page.out()).results().count() >= 3);
        BufferedImage image = ImageIO.read(product.work().resolve("page.png").toFile());
        assertTrue(
                Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                                .filter(rgb -> rgb == (0xFF000000 | Ink.FORMAL.rgb(false)))
                                .count()
                        > 500,
                "no formal errors are drawn");
    }
}
