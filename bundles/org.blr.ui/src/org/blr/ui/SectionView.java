package org.blr.ui;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.ui.state.Absence;
import org.blr.ui.state.Background;
import org.blr.ui.state.ComputedSection;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.window.ViewCatalog;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;

/**
 * Shows the sentences, charts and tables of the section that its descriptor names, in a tag such as
 * {@code section:stations}. A section that no view names gets one of these by itself.
 *
 * @since 1.1
 */
public class SectionView extends ResultView {
    @Inject
    private Background<ComputedSection> computed;

    /** Makes a view, which e4 then starts. */
    public SectionView() {}

    /** {@return the findings to show} By default the complete ones. */
    protected Optional<Findings> findings() {
        return service().findings();
    }

    @Override
    protected ViewContent content() {
        List<String> tags = context().get(MPart.class).getTags();
        Optional<Section> section = service().sections().stream()
                .filter(one -> tags.contains(ViewCatalog.tag(one)))
                .findFirst();
        if (section.isEmpty()) {
            return ViewContent.message("The section of this view is not installed.");
        }
        return findings()
                .map(found -> Absence.ofLengths(found).orElseGet(() -> whenComputed(section.get(), found)))
                .orElse(ViewContent.message("Fitting…"));
    }

    /** A section may be slow, and the window must not wait for it. */
    private ViewContent whenComputed(Section section, Findings findings) {

        return computed.get(
                        List.of(section, service().solution()),
                        findings,
                        "Computing " + section.title(),
                        progress -> new ComputedSection(section, findings))
                .map(ready -> content(ready, ready.findings()))
                // That earlier findings had nothing to show says nothing of those that are coming.
                .filter(content -> !content.pages().isEmpty()
                        || !computed.isBusy()
                                && context().get(CurrentStudy.class).isUpToDate())
                .orElse(ViewContent.message("Computing…"));
    }

    /**
     * {@return what to show of the section} By default all of it, with a page for each chart and table.
     *
     * @param section the one that the descriptor names
     * @param findings those of the solution in view, which has data to analyse
     */
    protected ViewContent content(Section section, Findings findings) {
        List<Page> pages = Page.all(section.charts(findings), section.tables(findings), Map.of());
        String sentences = Stream.concat(
                        section.sentences(findings).stream(),
                        section.warnings(findings).stream().map(warning -> "Warning: " + warning + "."))
                .collect(Collectors.joining(" "));
        return pages.isEmpty() && sentences.isEmpty()
                ? ViewContent.message("There is nothing to show for this solution.")
                : ViewContent.of(pages).withCaption(sentences);
    }
}
