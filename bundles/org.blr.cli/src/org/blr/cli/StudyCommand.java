package org.blr.cli;

/** A command that reads a study, and so takes a flag for each setting. */
interface StudyCommand {
    StudyOptions studyOptions();
}
