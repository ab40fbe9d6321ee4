package org.blr.sections.sessions;

import java.util.HashMap;
import java.util.Map;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.study.Session;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.Blame;
import org.blr.results.SessionScore;
import org.blr.results.SolutionFindings;
import org.blr.results.series.Measured;
import org.blr.sections.common.MeasuredColumns;

/** Which session is at fault, as a table. */
public final class SessionTables {
    private SessionTables() {}

    public static Table table(SolutionFindings findings) {
        Map<Session, Measured> scales = new HashMap<>();
        findings.stationFindings()
                .positions()
                .ifPresent(positions -> positions
                        .scales()
                        .forEach(scale -> scales.put(findings.table().session(scale.session()), scale.ppb())));
        Table.Builder<SessionScore> table = Table.of(
                        "sessions",
                        "Sessions, worst first",
                        findings.sessionFindings().scores())
                .text("session", "Session", score -> score.session().getName())
                .help("The worst first.")
                .text(null, "Code", score -> score.session().getCode())
                .help("Its code in the IVS master schedule.")
                .text("epoch", "Epoch", score -> Epochs.iso(score.session().getEpochMjd()))
                .help("The time for which its results hold, in UTC.")
                .count("lengths", "Lengths", SessionScore::lengths)
                .help("Its lengths that count.")
                .number("normalised_rms", "Residuals / usual", 2, SessionScore::rms)
                .help(
                        "The root mean square of its lengths' residuals, each over the scatter that it should have. An ordinary session has about 1.")
                .number(null, "At least", 2, SessionScore::leastRms)
                .help("The least that this can be, given how few lengths it has. The rows are in this order.")
                .text("station", null, SessionScore::station)
                .text(null, "Stations at fault", SessionTables::atFault)
                .help("Those that are off beyond doubt, the clearest first.")
                .number("normalised_rms_without_station", "Without them", 2, SessionScore::rmsWithout)
                .help("The residuals over the usual, without those stations' baselines.")
                .text(null, "Remark", SessionTables::remark)
                .help("Whether it is not used, or how many of its lengths are dropped as outliers.");
        return new MeasuredColumns<>(table, 2, score -> scales.getOrDefault(score.session(), Measured.NONE))
                .value(
                        "scale_ppb",
                        "Scale [ppb]",
                        "How much larger its network is than the mean motion has it. One ppb is 6.4 mm of height.")
                .sigma("scale_sigma_ppb", null)
                .text("code", null, score -> score.session().getCode())
                .text("type", "Type", score -> score.session().getType())
                .help("The series of sessions that it belongs to, such as R1.")
                .text("stations", null, SessionTables::atFault)
                .count("outliers", null, SessionScore::outliers)
                .text(
                        "cause",
                        "Cause",
                        score -> score.blame().cause().map(Blame.Cause::key).orElse(null))
                .help(
                        "Of an unusual session: a station, one of several explanations, the scale, the session as a whole, or single lengths.")
                .text("used", null, score -> score.lengths() > 0)
                .build(score ->
                        new Subject(score.station(), null, score.session().getName()));
    }

    private static String atFault(SessionScore score) {
        return score.stations().isEmpty() ? null : String.join(", ", score.stations());
    }

    private static String remark(SessionScore score) {
        if (score.outliers() == 0) {
            return score.lengths() == 0 ? "not used" : null;
        }
        return score.isEmptied()
                ? "all its lengths are outliers"
                : Text.count(score.outliers(), "outlier") + " dropped";
    }
}
