package org.blr.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    @Test
    void aLineIsSplitAtSpacesOutsideQuotes() {
        assertEquals(
                List.of("analyze", "ru\\данные", "C:\\my data\\", "--save=a b$1.blr", "say \"no\"", "", "open end"),
                WindowsArguments.split(
                        " analyze  ru\\данные \"C:\\my data\\\" --save=\"a b$1\".blr \"say \"\"no\"\"\" \"\" \"open end"));
        assertEquals(List.of(), WindowsArguments.split(""));
    }

    @Test
    void wildcardsMatchFilesAndFoldersInAnyCaseAndNothingElseIsSpecial(@TempDir Path folder) throws IOException {
        for (String name : List.of("2017/b.SNX", "2017/a[1].snx", "2017/asnx", "2018/c.snx", "old/d.snx")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        assertEquals(
                List.of(folder + "/2017/a[1].snx", folder + "/2017/b.SNX", folder + "/2018/c.snx"),
                WindowsArguments.expand(List.of(folder + "/201?/*.snx")));
        assertEquals(List.of(folder + "/2017/a[1].snx"), WindowsArguments.expand(List.of(folder + "/*/a[1].snx")));
        List<String> unchanged = List.of("--out=*", folder + "/*.none", "analyze");
        assertEquals(unchanged, WindowsArguments.expand(unchanged));
    }
}
