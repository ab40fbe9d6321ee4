package org.blr.launcher;

import java.io.IOException;
import java.util.stream.Stream;

/** The product writes UTF-8, which a Windows console shows properly only in code page 65001. */
final class WindowsConsole {
    private WindowsConsole() {}

    static void showUtf8UntilExit() {
        // Java spells a console's code page as "cp850" or "ms932", and the system's with a capital.
        Stream.of("stdout.encoding", "stderr.encoding")
                .map(name -> System.getProperty(name, ""))
                .filter(encoding -> encoding.matches("(cp|ms)\\d+"))
                .findFirst()
                .ifPresent(encoding -> {
                    Runtime.getRuntime().addShutdownHook(new Thread(() -> setCodePage(encoding.substring(2))));
                    setCodePage("65001");
                });
    }

    private static void setCodePage(String page) {
        try {
            // A child shares the console only if it inherits a stream.
            new ProcessBuilder(System.getenv("SystemRoot") + "\\System32\\chcp.com", page)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            System.err.println("blr: note: this console may show some letters wrongly: " + e.getMessage());
        }
    }
}
