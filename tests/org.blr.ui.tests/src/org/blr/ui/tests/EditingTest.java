package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.Epochs;
import org.blr.model.study.Grouping;
import org.blr.report.Subject;
import org.blr.report.chart.Marker;
import org.blr.study.catalog.CatalogueKind;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.dialogs.Keys;
import org.blr.ui.widgets.PagesPane;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.Digits;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Breaks, boxes, settings, catalogues, problems and exports. */
class EditingTest extends InWorkbench {
    private static final double DAY_MJD = Epochs.parseStart("2005-09-20");

    private List<String> kinds() throws Exception {
        return column(bench.table("edits"), "kind").stream()
                .filter(kind -> !kind.equals("Suggested step"))
                .toList();
    }

    @Test
    void theKeysActOnABreakAndNotOnItsStation() throws Exception {
        openExample();
        bench.act(() -> services.breaks().add("KOKEE", DAY_MJD));
        for (String key : List.of("ctrl+e", "Delete")) {
            bench.table("edits");
            hands.press("End " + key);
            bench.awaitStatus("Remove the break at KOKEE");
            assertTrue(bench.ask(() -> current.study().getBreaks().isEmpty()
                    && current.study().getExclusions().isEmpty()));
            bench.act(services.edits()::undo);
        }
    }

    @Test
    void aBreakOnACataloguedDayIsListedOnceAndTheCatalogueCanGo() throws Exception {
        openExample();
        bench.act(() -> services.breaks().add("KOKEE", DAY_MJD));
        Path catalogue = write("breaks.txt", "KOKEE 2005-09-20T03:00\nWETTZELL 2005-09-20T03:00\n");
        bench.act(() -> services.catalogues().load(CatalogueKind.BREAKS, List.of(catalogue)));
        bench.act(() -> services.breaks().add("WETTZELL", DAY_MJD));
        assertEquals(
                List.of("yours, and from breaks.txt", "from breaks.txt"),
                column(bench.table("edits"), "remark").stream()
                        .filter(text -> text.contains("breaks.txt"))
                        .toList());
        assertEquals(3, bench.ask(() -> current.study().getBreaks().size()));

        bench.show("explorer");
        hands.press("End Delete");
        bench.awaitStatus("Remove 1 catalogue");
        assertEquals(1, bench.ask(() -> current.study().getBreaks().size()));
    }

    @Test
    void aSuggestionIsDrawnAndCanBeDismissedOrAccepted() throws Exception {
        bench.open(simulate("step.csv", "--sessions=40 --step=KOKEE@2005-10-01=0,0,60"));
        assertEquals(List.of("Suggested break"), kinds());
        hands.press("Down");
        bench.await(
                "its marker",
                () -> services.series().report().stream()
                        .flatMap(report -> report.charts().get().getFirst().markers().stream())
                        .anyMatch(marker -> marker.kind() == Marker.Kind.SUGGESTED_BREAK));
        hands.press("Delete");
        bench.awaitStatus("Dismiss");
        assertEquals(List.of("Dismissed suggestion"), kinds());
        bench.act(services.edits()::undo);
        hands.press("Home Return");
        bench.awaitStatus("Add a break at KOKEE");
        assertEquals(List.of("Break"), kinds());
    }

    @Test
    void aBoxExcludesItsPointsAndRestoresThem() throws Exception {
        bench.open(simulate("lengths.csv", ""));
        ChartPane series = bench.chart("series");
        hands.clickTool(bench.pages(bench.part("series")), "Drag a box to exclude");
        for (String verb : List.of("Exclude", "Restore")) {
            Point top = bench.ask(() -> new Point(
                    series.onDisplay(Epochs.parseStart("2005-09-17T17:00"), 0).x,
                    series.plot().toDisplay(0, 1).y));
            hands.drag(
                    top,
                    bench.ask(() -> new Point(
                            series.onDisplay(Epochs.parseStart("2005-09-20T17:00"), 0).x,
                            top.y + series.plot().getSize().y - 3)));
            bench.awaitStatus(verb + " 3 items");
        }
        assertEquals(Set.of(), bench.excluded());
    }

    @Test
    void settingsThatLeaveNothingSaySoEverywhereAndBadOnesAreRefused() throws Exception {
        openExample();
        Control form = (Control) bench.show("settings").getWidget();
        Text from = bench.ask(() -> Bench.within(form)
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .findFirst()
                .orElseThrow());
        bench.act(from::setFocus);
        hands.press("s o o n Return");
        bench.await(
                "the refusal", () -> bench.texts(form).stream().anyMatch(text -> text.startsWith("From is unchanged")));
        hands.press("2 0 3 0 minus 0 1 minus 0 1 Return");
        bench.awaitStatus("Change From");
        assertReads(bench.strip(), "No length is left");
        assertReads((Control) bench.show("repeatability").getWidget(), "No length is left");
        assertEquals(
                "Every length is left out",
                shown(bench.chart("series")).panels().getFirst().caption());
    }

    @Test
    void everyColumnAndSettingIsExplained() throws Exception {
        bench.act(services.studies()::exampleComparison);
        bench.act(() -> {
            services.edits().changeSettings("Change", settings -> settings.setGroupBy(Grouping.YEAR));
            services.breaks().add("KOKEE", DAY_MJD);
        });
        bench.act(() -> services.selection().set(List.of(Subject.station("KOKEE"))));
        Set<String> unexplained = new TreeSet<>();
        for (String view : List.of(
                "differences",
                "stations",
                "baselines",
                "sessions",
                "points",
                "edits",
                "errors",
                "groups",
                "fit",
                "properties")) {
            PagesPane pages = bench.pages(bench.show(view));
            for (String page : bench.ask(pages::names)) {
                bench.act(() -> pages.turnTo(page));
                if (bench.ask(pages::front) instanceof TablePane table) {
                    bench.ask(table::table).shown().stream()
                            .filter(column -> column.help().isEmpty())
                            .forEach(column -> unexplained.add(view + "/" + page + ": " + column.title()));
                }
            }
        }
        Control form = (Control) bench.show("settings").getWidget();
        assertEquals(Set.of(), unexplained);
        assertTrue(bench.ask(() -> Bench.within(form)
                .filter(control -> control instanceof Text || control instanceof Combo || control instanceof Button)
                .allMatch(control -> control.getToolTipText() != null)));
    }

    @Test
    void aProblemOpensItsLine() throws Exception {
        List<String> lines = new ArrayList<>(Files.readAllLines(simulate("good.csv", "")));
        Stream.of(300, 400).forEach(index -> lines.set(index, lines.get(index).replaceFirst(",[^,]*$", ",oops")));
        bench.open(write("damaged.csv", String.join("\n", lines) + "\n"));
        MPart view = bench.show("problems");
        assertEquals("Problems (2)", bench.ask(view::getLabel));
        hands.press("Home Return Down Return");
        Shell dialog = hands.dialog();
        StyledText text = bench.ask(() -> Bench.within(dialog)
                .filter(StyledText.class::isInstance)
                .map(StyledText.class::cast)
                .findFirst()
                .orElseThrow());
        assertEquals(
                "301  " + lines.get(300),
                bench.ask(() -> text.getLine(text.getLineAtOffset(text.getCaretOffset())))
                        .strip());
        hands.click(dialog, "Close");
    }

    @Test
    void aReportNeverReplacesAnotherUnasked() throws Exception {
        openExample();
        Path reports = folder.resolve("reports");
        bench.act(() -> services.exports().reportInto(List.of("analyze"), reports));
        String first = Files.readString(reports.resolve("report.html"));
        bench.act(() -> services.edits().toggle(List.of(Subject.station("KOKEE"))));
        bench.display.asyncExec(() -> services.exports().report(List.of("analyze"), reports));
        hands.click(hands.dialog(), "Keep Both");
        bench.awaitStatus("Wrote " + reports.resolve("report-2"));
        assertEquals(first, Files.readString(reports.resolve("report.html")));
    }

    @Test
    void theChosenFilterGivesTheEnding() {
        List<String> endings = List.of("svg", "pdf", "png");
        assertEquals("a.pdf", Dialogs.withEnding("a.svg", endings, 1));
        assertEquals("a.pdf", Dialogs.withEnding("a", endings, 1));
        assertEquals("a.PNG", Dialogs.withEnding("a.PNG", endings, 0));
        assertEquals("a.v2.svg", Dialogs.withEnding("a.v2", endings, 0));
    }

    @Test
    void digitsMatchTheUncertainty() {
        assertEquals(0, Digits.decimals(-76.3, new Interval(-105, -47)));
        assertEquals(1, Digits.decimals(1.904, new Interval(1.44, 2.49)));
        assertEquals(2, Digits.decimals(1.904, new Interval(1.8, 2.0)));
        assertEquals("", Digits.change(0.001));
        assertEquals("▼ 1.3", Digits.change(-1.26));
    }

    @Test
    void aFilterShowsInTheStripAndAClickBringsTheStationBack() throws Exception {
        openExample();
        bench.act(() -> services.selection().set(List.of(Subject.station("KOKEE"))));
        bench.act(() -> services.selection().set(List.of()));
        bench.act(() -> services.edits()
                .changeSettings("Change", settings -> settings.setFromMjd(Epochs.parseStart("2030-01-01"))));
        hands.click(bench.strip(), "From 2030-01-01 ✕");
        bench.awaitStatus("Remove the filter From");
        assertFalse(bench.texts(bench.strip()).toString().contains("✕"));
        assertTrue(shown(bench.chart("series")).title().startsWith("KOKEE,"));
    }

    @Test
    void theChangeIsCountedFromAStatedPoint() throws Exception {
        openExample();
        double first = bench.verticalMm();
        bench.act(() -> Stream.of("TIGOCONC", "KOKEE")
                .forEach(name -> services.edits().toggle(List.of(Subject.station(name)))));
        bench.act(() -> services.edits().toggle(List.of(Subject.station("SVETLOE"))));
        assertReads(bench.strip(), Digits.change(bench.verticalMm() - first));
        assertStripExplains("since the study was opened");
        hands.click(bench.strip(), Digits.change(bench.verticalMm() - first));
        bench.act(services.edits()::undo);
        assertStripExplains("since “Exclude SVETLOE”");
    }

    @Test
    void breaksThatAreLoadedAsAMasterFileAreOfferedAsBreaks() throws Exception {
        openExample();
        Path file = write("list.txt", "KOKEE 2005-09-20\n");
        bench.display.syncExec(() -> services.catalogues().load(CatalogueKind.MASTER, List.of(file)));
        hands.click(hands.dialog(), "Load the breaks");
        bench.awaitStatus("Load breaks from list.txt");
        assertEquals(1, bench.ask(() -> current.study().getBreaks().size()));
    }

    @Test
    void aBreakLandsOnTheDateThatIsShown() throws Exception {
        openExample();
        for (double part : new double[] {0.01, 0.4, 0.6, 0.9999}) {
            assertEquals(
                    "2005-09-20", Epochs.date(bench.ask(() -> services.breaks().rounded(DAY_MJD + part))));
        }
    }

    @Test
    void theProblemsOfASecondSolutionShowAtOnce() throws Exception {
        openExample();
        bench.open(
                write("damaged.csv", Files.readString(simulate("good.csv", "")).replaceFirst("\\d\n", "oops\n")));
        assertEquals("Problems (1)", bench.ask(bench.show("problems")::getLabel));
    }

    @Test
    void textsNameTheKeysOfAMac() {
        assertEquals("Export (⌘⇧E), ⌥1", Keys.forMac("Export (Ctrl+Shift+E), Alt+1"));
    }
}
