package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.ViewContent;

/** Rates and steps with their errors under flicker noise, which take time and so are found only when asked for. */
public final class RatesView extends SectionView {
    @Override
    protected ViewContent content(Section section, Findings findings) {
        if (!service().study().getSettings().isRates()) {
            return ViewContent.message(
                    "Each rate and step can be given its error under white and flicker noise. Every refit then takes longer.",
                    new ViewContent.Offer(
                            "Find Them",
                            () -> service()
                                    .changeSettings("Find the errors of rates", settings -> settings.setRates(true))));
        }
        List<Page> pages = Page.all(List.of(), section.brief(findings), Map.of("rates", "Rates", "steps", "Steps"));
        return pages.isEmpty() ? ViewContent.message("No series has a rate or a step.") : ViewContent.of(pages);
    }
}
