package org.blr.sections.sessions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.base.support.Text;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.SessionScore;
import org.blr.results.SolutionFindings;
import org.blr.sections.check.BlameSentences;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.blr.sections.offsets.OffsetTables;
import org.osgi.service.component.annotations.Component;

/** Which session is at fault. */
@Component(service = Section.class, property = "service.ranking:Integer=60")
public final class SessionsSection extends BuiltInSection {
    public SessionsSection() {
        super("sessions", "Sessions");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        List<String> sentences = new ArrayList<>(Statement.sentences(worst(findings)));
        List<String> emptied = findings.sessionFindings().scores().stream()
                .filter(SessionScore::isEmptied)
                .map(score -> score.session().getName())
                .toList();
        if (!emptied.isEmpty()) {
            sentences.add("Outliers have emptied " + Text.count(emptied.size(), "session") + ": "
                    + Text.some(emptied, 3) + ".");
        }
        return sentences;
    }

    public static Optional<Statement> worst(SolutionFindings findings) {
        return findings.sessionFindings()
                .worst()
                .map(worst -> new Statement(
                        "Worst session",
                        worst.session().getName(),
                        "Worst session: " + Words.name(worst.session()) + ", with residuals "
                                + Text.fixed(worst.rms(), 1)
                                + " times the usual"
                                + BlameSentences.because(worst.blame())
                                        .map(why -> ", " + why)
                                        .orElse("") + ".",
                        Optional.of(Subject.session(worst.session().getName()))));
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return List.of(OffsetTables.withSessionScales(SessionTables.table(findings), findings));
    }

    /** Where blunders matter, their table names the same sessions. */
    @Override
    public List<Table> brief(SolutionFindings findings) {
        return findings.table().hasScatter()
                        && findings.diagnosis().withoutBlunders().isEmpty()
                ? tables(findings)
                : List.of();
    }
}
