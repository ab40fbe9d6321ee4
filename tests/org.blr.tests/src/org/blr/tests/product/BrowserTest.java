package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.blr.report.chart.Ink;
import org.blr.tests.status.MadeYear;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    /** In a frame as wide as a phone, it clicks each station of the index and the way back, and notes what it sees. */
    private static final String VISITOR = """
            <iframe width="360" src="site/index.html"></iframe><pre></pre>
            <script>
            const frame = document.querySelector('iframe');
            const page = () => frame.contentDocument;
            const follow = link => new Promise(loaded => { frame.onload = loaded; link.click(); });
            const note = () => document.querySelector('pre').append([
                page().querySelector('h1').textContent,
                page().querySelector('svg') ? 'charts' : 'no charts',
                page().documentElement.scrollWidth <= frame.clientWidth ? 'fits' : 'too wide'].join(' | ') + ';');
            onload = async () => {
                const links = () => page().querySelectorAll('.table a');
                for (let k = 0; k < links().length; k++) {
                    await follow(links()[k]);
                    note();
                    await follow(page().querySelector('nav a'));
                }
                note();
            };
            </script>
            """;

    private Product product;
    private String browser;

    @BeforeEach
    void findTheBrowser(@TempDir Path folder) throws Exception {
        product = new Product(folder);
        browser = product.shell(
                        "command -v chromium || command -v chromium-browser || command -v google-chrome || true")
                .out()
                .strip();
        assumeTrue(!browser.isEmpty(), "there is no Chromium");
    }

    private Outcome open(String file, String action) throws Exception {
        String flags =
                " --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile --enable-logging=stderr --window-size=1200,1000";
        Outcome page = product.shell(browser + flags + " $([ $(id -u) != 0 ] || echo --no-sandbox) " + action
                        + " \"file://$PWD/" + file + "\"")
                .succeeded();
        assertFalse(page.err().contains("CONSOLE"), page.err());
        return page;
    }

    @Test
    void theSitesLinksLeadToPagesThatFitAPhoneAndTwoSheets() throws Exception {
        MadeYear.write(product.work());
        product.shell("env -u DISPLAY blr status spools --master master.txt --name '<b>A' --out site")
                .succeeded();
        Files.writeString(product.work().resolve("visitor.html"), VISITOR);
        String seen = open("visitor.html", "--allow-file-access-from-files --virtual-time-budget=60000 --dump-dom")
                .out();
        assertEquals(
                Stream.of(
                                "FORTLEZA",
                                "HART15M",
                                "ISHIOKA",
                                "KOKEE",
                                "MATERA",
                                "NYALES20",
                                "WETTZELL",
                                "YARRA12M",
                                "Status of the stations")
                        .map(name -> name + ", &lt;b&gt;A | charts | fits;")
                        .collect(Collectors.joining()),
                seen.substring(seen.indexOf("<pre>") + "<pre>".length(), seen.indexOf("</pre>")));

        open("site/KOKEE.html", "--print-to-pdf=\"$PWD/page.pdf\"");
        String pdf = Files.readString(product.work().resolve("page.pdf"), StandardCharsets.ISO_8859_1);
        assertEquals(2, Pattern.compile("/Type /Page\\b").matcher(pdf).results().count());
    }

    @Test
    void theReportLoadsWithItsChartsAndNoErrors() throws Exception {
        product.shell("env -u DISPLAY blr analyze --example --out report; mv report/report.html alone.html")
                .succeeded();
        Outcome page = open("alone.html", "--screenshot=\"$PWD/page.png\" --dump-dom");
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
