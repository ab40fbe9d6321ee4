package org.blr.report.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.Supplier;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.AtomicFile;
import org.blr.base.support.AtomicFile.Content;
import org.blr.base.support.Failures;
import org.blr.report.Table;
import org.blr.report.text.Sheet;

/** Writes a static site into a folder. As with a report, the old one is replaced whole, and no other file is touched. */
public final class SiteFolder {
    private static final String INDEX = "index";

    private SiteFolder() {}

    /**
     * Returns the index.
     *
     * @param pages by the name of their station, which the index links to
     * @param tables each becomes a CSV file
     */
    public static Path write(
            Sheet index,
            SequencedMap<String, Supplier<Sheet>> pages,
            List<Table> tables,
            Path folder,
            Progress progress) {
        FileNames names = new FileNames();
        String indexFile = names.next(INDEX) + ".html";
        Map<String, String> links = new HashMap<>();
        SequencedMap<String, Content> files = new LinkedHashMap<>();
        String back = "<nav><a href=\"" + indexFile + "\">All stations</a></nav>\n";
        pages.forEach((station, page) -> {
            links.put(station, names.next(station) + ".html");
            files.put(links.get(station), ReportFolder.text(out -> out.write(page(page.get(), Map.of(), back))));
        });
        StringBuilder downloads = new StringBuilder("<nav>Tables:");
        for (Table table : tables) {
            String name = table.id() + ".csv";
            files.put(name, ReportFolder.csv(table));
            downloads.append(" <a href=\"" + name + "\">" + name + "</a>");
        }
        files.put(indexFile, ReportFolder.text(out -> out.write(page(index, links, downloads + "</nav>\n"))));
        try {
            OwnFiles.replace(folder, files, progress);
        } catch (IOException e) {
            throw new UnusableInputException(folder + ": the site was not written: " + Failures.describe(e), e);
        }
        return folder.resolve(indexFile);
    }

    /** One sheet as a file of its own, to mail. */
    public static void writePage(Sheet sheet, Path file) throws IOException {
        AtomicFile.write(file, ReportFolder.text(out -> out.write(page(sheet, Map.of(), ""))));
    }

    private static String page(Sheet sheet, Map<String, String> links, String navigation) throws IOException {
        return HtmlPage.start(sheet.title()) + SheetHtml.of(sheet, links) + navigation + HtmlPage.end();
    }
}
