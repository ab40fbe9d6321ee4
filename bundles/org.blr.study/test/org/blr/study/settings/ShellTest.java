package org.blr.study.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.blr.base.support.Shell;
import org.junit.jupiter.api.Test;

class ShellTest {
    @Test
    void eachShellGetsItsOwnQuotes() {
        List<String> words = List.of("C:\\data\\a.snx", "it's & more", "my data\\", "a\"b", "%TEMP%");
        assertEquals("blr 'C:\\data\\a.snx' 'it'\\''s & more' 'my data\\' 'a\"b' %TEMP%", Shell.POSIX.line(words));
        assertEquals(
                "blr C:\\data\\a.snx \"it's & more\" \"my data\\\\\" \"a\"\"b\" \"\"^%\"TEMP\"^%\"\"",
                Shell.WINDOWS.line(words));
    }
}
