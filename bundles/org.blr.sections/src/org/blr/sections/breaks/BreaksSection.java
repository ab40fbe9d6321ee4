package org.blr.sections.breaks;

import java.util.List;
import java.util.Optional;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.results.SolutionFindings;
import org.blr.results.SuggestedBreak;
import org.blr.sections.common.BuiltInSection;
import org.osgi.service.component.annotations.Component;

/** Breaks that the data shows and nothing declares. */
@Component(service = Section.class, property = "service.ranking:Integer=50")
public final class BreaksSection extends BuiltInSection {
    public BreaksSection() {
        super("breaks", "Suggested breaks");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        return sentence(findings.breakFindings().suggested()).stream().toList();
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return List.of(BreakTables.suggestedBreaks(findings.breakFindings().suggested()));
    }

    /** The sentence says enough for a terminal. */
    @Override
    public List<Table> brief(SolutionFindings findings) {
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
