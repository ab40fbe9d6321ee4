package org.blr.sections.breaks;

import java.util.List;
import java.util.Optional;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.results.BreakFindings;
import org.blr.results.SuggestedBreak;
import org.osgi.service.component.annotations.Component;

/** Breaks that the data shows and nothing declares. */
@Component(property = "service.ranking:Integer=50")
public final class BreaksSection implements Section {
    @Override
    public String id() {
        return "breaks";
    }

    @Override
    public String title() {
        return "Suggested breaks";
    }

    @Override
    public List<String> sentences(Findings findings) {
        return sentence(findings.part(BreakFindings.class).suggested()).stream().toList();
    }

    @Override
    public List<Table> tables(Findings findings) {
        return List.of(
                BreakTables.suggestedBreaks(findings.part(BreakFindings.class).suggested()));
    }

    /** The sentence says enough for a terminal. */
    @Override
    public List<Table> brief(Findings findings) {
        return List.of();
    }

    public static Optional<String> sentence(List<SuggestedBreak> breaks) {
        List<String> places = breaks.stream()
                .map(suggested -> suggested.stations() + " near " + Epochs.date(suggested.epochMjd()) + " ("
                        + suggested.sizeText() + ")")
                .toList();
        return breaks.isEmpty()
                ? Optional.empty()
                : Optional.of("The data suggests " + Text.count(breaks.size(), "break") + ", not applied: "
                        + Text.some(places, 3) + ".");
    }
}
