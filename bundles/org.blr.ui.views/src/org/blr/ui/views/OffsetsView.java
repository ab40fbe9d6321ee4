package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** How far the solution lies from a reference frame. */
public final class OffsetsView extends SectionView {
    private static final Map<String, String> PAGES = Map.of(
            "station-offsets",
            "Stations",
            "frame-scale",
            "Scale",
            "station_offsets",
            "Offsets",
            "station_velocities",
            "Velocities",
            "frame",
            "Frame");

    /** The button says it. */
    private static final Pattern HINT = Pattern.compile(" If [^.]*--psd\\.");

    @Override
    protected ViewContent content(Section section, Findings findings) {
        List<Table> tables = Stream.concat(section.tables(findings).stream(), velocities(findings))
                .filter(table -> table.shown().size() > 1)
                .toList();
        List<Page> pages = Page.all(section.charts(findings), tables, PAGES);
        List<ViewContent.Offer> models = service().study().getPostSeismicTerms().isEmpty()
                ? List.of(new ViewContent.Offer("Load Post-seismic Models…", () -> run("org.blr.ui.loadPostSeismic")))
                : List.of();
        if (pages.isEmpty() && !service().study().getFrameSegments().isEmpty()) {
            return ViewContent.message(String.join(" ", section.sentences(findings)));
        }
        return pages.isEmpty()
                ? ViewContent.message(
                        "See how far each station lies from a reference frame, such as the ITRF.",
                        new ViewContent.Offer("Load a Frame…", () -> run("org.blr.ui.loadFrame")))
                : ViewContent.of(pages)
                        .withCaption(HINT.matcher(String.join(" ", section.sentences(findings)))
                                .replaceFirst(""))
                        .withOffers(models);
    }

    private Stream<Table> velocities(Findings findings) {
        return service()
                .section("positions")
                .filter(any -> !service().study().getFrameSegments().isEmpty())
                .stream()
                .flatMap(positions -> positions.tables(findings).stream())
                .filter(table -> table.id().equals("station_velocities"));
    }
}
