package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.blr.base.support.Checksums;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest extends InFolder {
    private static final String HOSTILE = "=<SCRIPT>&\\INPUT{X}%..";

    @Test
    void namesStayTextInEveryFormat() throws Exception {
        Path input = write(
                "<b>a&b.csv",
                Files.readString(simulate("plain", "--network=5 --station-error=SIM0001=9,30"))
                        .replace("SIM0001", HOSTILE));
        Path out = folder.resolve("out");
        Cli.run("analyze", input, "--out", out).succeeded();
        String html = Files.readString(out.resolve("report.html"));
        assertTrue(html.contains("=&lt;SCRIPT&gt;&amp;") && !html.contains("<SCRIPT") && !html.contains("<b>"));
        assertTrue(html.contains(HexFormat.of().formatHex(Checksums.sha256().digest(Files.readAllBytes(input))))
                && html.contains("blr analyze '"));
        assertTrue(Files.readString(out.resolve("stations.csv")).contains("\n'=<SCRIPT>"));
        assertTrue(Files.readString(out.resolve("stations.tex"))
                .contains("=\\textless{}SCRIPT\\textgreater{}\\&\\textbackslash{}INPUT\\{X\\}\\%"));
        for (String name : out.toFile().list()) {
            assertTrue(name.matches("[\\w.-]+"), name);
            if (name.endsWith(".svg")) {
                assertEquals(
                        0,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(out.resolve(name).toFile())
                                .getElementsByTagName("SCRIPT")
                                .getLength());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "analyze,repeatability",
        "compare,repeatability",
        "series --baseline=KOKEE/WETTZELL,series-KOKEE-WETTZELL"
    })
    void figuresAreDrawnOnWhite(String command, String figure) throws IOException {
        Cli.run((Object[]) (command + " --example --out " + folder).split(" ")).succeeded();
        BufferedImage image = ImageIO.read(folder.resolve(figure + ".png").toFile());
        assertEquals(0xFFFFFFFF, image.getRGB(1, 1));
        assertTrue(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .filter(rgb -> rgb == 0xFF0072B2)
                        .count()
                > 2000);
        assertTrue(Files.readString(folder.resolve(figure + ".pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
        assertTrue(Files.readString(folder.resolve(figure + ".svg")).contains("Simulated CONT05"));
    }

    @Test
    void onlyTheReportsOwnFilesAreReplaced() throws IOException {
        Path notes = write("out/notes.csv", "mine");
        Cli.run("analyze", "--example", "--out", notes.getParent()).succeeded();
        Cli.run("compare", "--example", "--out", notes.getParent()).succeeded();
        assertEquals("mine", Files.readString(notes));
        assertFalse(Files.exists(notes.resolveSibling("heat-map.svg")));
        Path clash = write("other/baselines.csv", "mine");
        Cli.run("analyze", "--example", "--out", clash.getParent()).failed(1, "baselines.csv");
        assertEquals("mine", Files.readString(clash));
    }
}
