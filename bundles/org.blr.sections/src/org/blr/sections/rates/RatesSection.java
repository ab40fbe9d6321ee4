package org.blr.sections.rates;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.blr.base.support.Text;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.results.SolutionFindings;
import org.blr.results.series.MeasuredRow;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.BuiltInSection;
import org.osgi.service.component.annotations.Component;

/** The errors of the baselines' rates and steps, where the settings ask for them. */
@Component(service = Section.class, property = "service.ranking:Integer=45")
public final class RatesSection extends BuiltInSection {
    public RatesSection() {
        super("rates", "Rates and steps");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        Repeatabilities table = findings.table();
        if (!table.settings().isRates()) {
            return List.of();
        }
        OptionalDouble widening = table.usualWidening();
        if (widening.isPresent()) {
            return List.of("The errors of rates are one sigma, under white and flicker noise. In the median they are "
                    + Text.fixed(widening.getAsDouble(), 1) + " times those for white noise alone.");
        }
        return List.of(
                table.linear() || table.measured().findAny().isEmpty()
                        ? "No baseline has the sessions for the error of a rate."
                        : "There are no rates, as the trend is a mean; a linear trend gives them.");
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        Repeatabilities table = findings.table();
        return table.settings().isRates() ? List.of(RateTables.steps(table)) : List.of();
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        Repeatabilities table = findings.table();
        return table.settings().isRates()
                ? List.of(RateTables.rates(withErrors(table)), RateTables.steps(table))
                : List.of();
    }

    /** The baselines whose rate has an error, the smallest first. */
    private static List<MeasuredRow> withErrors(Repeatabilities table) {
        return table.measured()
                .filter(row -> row.rates().rateMmPerYear().sigma() > 0)
                .sorted(Comparator.comparingDouble(
                        row -> row.rates().rateMmPerYear().sigma()))
                .toList();
    }
}
