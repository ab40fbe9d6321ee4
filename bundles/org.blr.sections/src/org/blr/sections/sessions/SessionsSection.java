package org.blr.sections.sessions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.Diagnosis;
import org.blr.results.SessionFindings;
import org.blr.results.SessionScore;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.blr.sections.offsets.OffsetTables;
import org.osgi.service.component.annotations.Component;

/** Which session is at fault. */
@Component(property = "service.ranking:Integer=60")
public final class SessionsSection implements Section {
    @Override
    public String id() {
        return "sessions";
    }

    @Override
    public String title() {
        return "Sessions";
    }

    @Override
    public List<String> sentences(Findings findings) {
        List<String> sentences = new ArrayList<>(Statement.sentences(worst(findings)));
        List<String> emptied = findings.part(SessionFindings.class).scores().stream()
                .filter(SessionScore::isEmptied)
                .map(score -> score.session().getName())
                .toList();
        if (!emptied.isEmpty()) {
            sentences.add("Outliers have emptied " + Text.count(emptied.size(), "session") + ": "
                    + Text.some(emptied, 3) + ".");
        }
        return sentences;
    }

    public static Optional<Statement> worst(Findings findings) {
        return findings.part(SessionFindings.class)
                .worst()
                .map(worst -> new Statement(
                        "Worst session",
                        worst.session().getName(),
                        "Worst session: " + Words.name(worst.session()) + ", with residuals "
                                + Text.fixed(worst.rms(), 1)
                                + " times the usual"
                                + (worst.stations().isEmpty()
                                        ? "."
                                        : ", because of " + Text.some(worst.stations(), 4) + "."),
                        Optional.of(Subject.session(worst.session().getName()))));
    }

    @Override
    public List<Table> tables(Findings findings) {
        return List.of(OffsetTables.withSessionScales(SessionTables.table(findings), findings));
    }

    /** Where blunders matter, their table names the same sessions. */
    @Override
    public List<Table> brief(Findings findings) {
        return findings.part(Repeatabilities.class).hasScatter()
                        && findings.part(Diagnosis.class).withoutBlunders().isEmpty()
                ? tables(findings)
                : List.of();
    }
}
