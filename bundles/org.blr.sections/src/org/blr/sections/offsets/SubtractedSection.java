package org.blr.sections.offsets;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.results.SolutionFindings;
import org.blr.results.compare.Change;
import org.blr.results.compare.Verdict;
import org.blr.results.offsets.ModelEffect;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Fields;
import org.blr.sections.common.TestWords;
import org.blr.sections.common.TestedRatio;
import org.osgi.service.component.annotations.Component;

/** Whether subtracting a model, such as of loading, has helped. */
@Component(service = Section.class, property = "service.ranking:Integer=95")
public final class SubtractedSection extends BuiltInSection {

    public SubtractedSection() {
        super("subtracted", "Subtracted model");
    }

    private static Stream<ModelEffect> effect(SolutionFindings findings) {
        return findings.offsetFindings().subtracted().stream();
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        return effect(findings).map(SubtractedSection::sentence).toList();
    }

    private static String sentence(ModelEffect effect) {
        if (effect.verdict() == Verdict.IDENTICAL) {
            return "Subtracting the model has changed no baseline's WRMS.";
        }
        Change change = effect.change();
        return "All results are with "
                + (effect.models().size() > 1 ? "the sum of " + String.join(" and ", effect.models()) : "the model")
                + " subtracted. That" + TestWords.relation(effect.verdict())
                + "leaving it in: the WRMS is " + Text.fixed(change.ratio(), 3) + " times as large"
                + TestWords.evidence(change.interval(), change.pValue(), change.pValue()) + ", and " + change.improved()
                + " of "
                + Text.count(change.count(), "baseline") + " improved. The residuals held a share of "
                + effect.share().text()
                + " of the model, where 1 is all of it, 0 none (as where it was applied before), and -1 a wrong sign.";
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return effect(findings).map(this::table).toList();
    }

    private Table table(ModelEffect effect) {
        Table.Builder<ModelEffect> table =
                Table.of(id(), "With the model subtracted, against without", List.of(effect));
        new TestedRatio.Columns<>(table, row -> TestedRatio.of(row.change()))
                .ratio("wrms_ratio", "WRMS ratio", "The geometric mean over the baselines: under 1 is better.");
        return table.number("p_value", "p", 3, row -> row.change().pValue())
                .help("How often chance alone gives so large a change.")
                .text("verdict", "Verdict", row -> row.verdict().label())
                .help("At the 5 % level.")
                .number("share", "Share", 2, row -> row.share().value())
                .help("How much of the model the residuals held: their regression on it.")
                .number("share_sigma", "±", 2, row -> row.share().sigma())
                .help("Its one-sigma error, from leaving sessions out.")
                .build();
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        return List.of();
    }

    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        return effect(findings)
                .map(effect -> Fields.of("wrms_ratio", effect.change().ratio())
                        .and("interval", effect.change().interval())
                        .and("p_value", effect.change().pValue())
                        .and("verdict", effect.verdict().id())
                        .and("improved_fraction", effect.change().improvedFraction())
                        .and("models", effect.models())
                        .and("share", effect.share().value())
                        .and("share_sigma", effect.share().sigma()))
                .collect(Collectors.toMap(json -> id(), json -> json));
    }
}
