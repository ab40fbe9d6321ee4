package org.blr.ui.tests;

import static org.blr.ui.tests.SameEditsTest.content;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blr.library.Library;
import org.blr.model.study.Event;
import org.blr.model.study.Study;
import org.blr.tests.support.Cli;
import org.blr.tests.support.SimulatedYears;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** The command line, the library and the workbench make the same study of the same awkward arrivals. */
class SameArrivalsTest extends InWorkbench {
    private final Library library = Library.open();

    @Test
    void halfAYearGivesOneStudyWithOneLog() throws Exception {
        SimulatedYears years = new SimulatedYears(folder, 1);
        Cli.run("lengths", years.sessions(), "--save", years.study()).succeeded();
        Study study = library.read(years.study());
        bench.open(years.study());
        for (int week = 0; week < 26; week++) {
            years.passWeek();
            SimulatedYears.News news = years.expect();
            Cli.run("check", years.study(), years.sessions(), "--save", years.study())
                    .failed(news.exitStatus());
            library.check(study, years.sessions());
            bench.ask(() -> {
                services.imports().addPaths(List.of(years.sessions()));
                return true;
            });
            if (!news.files().isEmpty()) {
                Shell told = hands.dialog();
                assertReads(told, news.files().iterator().next() + " is left out");
                hands.click(told, "OK");
            }
            bench.settle();
            assertEquals(content(years.study()), saved(study), years::story);
            assertEquals(content(years.study()), saved(bench.ask(current::study)), years::story);
        }
        assertTrue(study.getEvents().stream().map(Event::getKind).distinct().count() > 1);
    }

    private String saved(Study study) throws IOException {
        Path file = Files.createTempDirectory(folder, "copy").resolve("copy.blr");
        library.save(study, file);
        return content(file);
    }
}
