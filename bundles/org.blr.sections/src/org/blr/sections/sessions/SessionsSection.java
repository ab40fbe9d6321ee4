package org.blr.sections.sessions;

import java.util.List;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.results.SessionFindings;
import org.blr.results.series.Repeatabilities;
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
        return findings.part(SessionFindings.class).worst().stream()
                .map(worst -> "Worst session: " + worst.session().getName() + ", with residuals "
                        + Text.fixed(worst.rms(), 1) + " times the usual"
                        + (worst.station() == null ? "." : ", because of " + worst.station() + "."))
                .toList();
    }

    @Override
    public List<Table> tables(Findings findings) {
        return List.of(OffsetTables.withSessionScales(SessionTables.table(findings), findings));
    }

    @Override
    public List<Table> brief(Findings findings) {
        return findings.part(Repeatabilities.class).hasScatter() ? tables(findings) : List.of();
    }
}
