package org.blr.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A command that reads a study, and so takes a flag for each setting. */
abstract class StudyCommand implements Callable<Integer> {
    @Mixin
    StudyOptions study = new StudyOptions();

    final Console console;

    StudyCommand(Console console) {
        this.console = console;
    }
}
