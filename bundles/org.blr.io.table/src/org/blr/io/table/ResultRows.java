package org.blr.io.table;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.io.ImportSink;
import org.blr.io.SessionSink;
import org.blr.io.cells.Cells;
import org.blr.io.cells.Header;
import org.blr.io.cells.Role;
import org.blr.io.cells.TableKind;

/** Turns the rows of a table into lengths, positions or repeatabilities. */
final class ResultRows implements TableKind {
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{0,6}[eE]\\+?0?[3-9]");
    private static final List<Pattern> BASELINE_JOINTS = Stream.of(
                    "\\s*/\\s*", "\\s+(?:-+|to)\\s+|\\s*[–—]\\s*|--", "\\s+", "-")
            .map(Pattern::compile)
            .toList();

    private record OpenSession(String name, double mjd, SessionSink rows) {}

    private final ImportSink sink;
    private OpenSession previous;

    ResultRows(ImportSink sink) {
        this.sink = sink;
    }

    @Override
    public boolean isHeader(Header header) {
        return header.isOfResults();
    }

    @Override
    public Set<Role> columns(Header header) {
        Role[] stations = header.has(Role.BASELINE)
                        && header.among(Role.STATION1, Role.STATION2).isEmpty()
                ? new Role[] {Role.BASELINE}
                : new Role[] {Role.STATION1, Role.STATION2};
        Set<Role> roles = header.among(Role.SESSION);
        if (!header.has(Role.LENGTH)) {
            roles.addAll(header.require(
                    Role.EPOCH, Role.STATION, Role.X, Role.Y, Role.Z, Role.SIGMA_X, Role.SIGMA_Y, Role.SIGMA_Z));
        } else if (!header.has(Role.WRMS) || header.has(Role.EPOCH, Role.SIGMA)) {
            roles.addAll(header.require(Role.EPOCH, Role.LENGTH, Role.SIGMA));
            roles.addAll(header.require(stations));
        } else {
            roles = header.among(Role.LENGTH, Role.WRMS, Role.SIGMA, Role.SESSIONS);
            roles.addAll(header.has(stations) ? List.of(stations) : List.of());
        }
        return roles;
    }

    @Override
    public void read(Cells row) {
        if (row.hasColumn(Role.WRMS)) {
            readRepeatability(row);
        } else if (row.hasColumn(Role.LENGTH)) {
            readLength(row);
        } else {
            session(row)
                    .position(
                            row.line(),
                            row.text(Role.STATION),
                            values(row, 1e-3, Role.X, Role.Y, Role.Z),
                            values(row, 1, Role.SIGMA_X, Role.SIGMA_Y, Role.SIGMA_Z));
        }
    }

    private void readLength(Cells row) {
        String length = row.text(Role.LENGTH);
        if (length.length() < 13 && ROUNDED.matcher(length).matches()) {
            throw new IllegalArgumentException(
                    "a length has lost its digits, as in a spreadsheet's narrow column: '" + length + "'");
        }
        String[] ends = stations(row);
        double lengthMm = row.number(Role.LENGTH);
        double sigmaMm = row.number(Role.SIGMA);
        session(row).length(row.line(), ends[0], ends[1], lengthMm, sigmaMm);
    }

    private void readRepeatability(Cells row) {
        boolean named = Stream.of(Role.BASELINE, Role.STATION1, Role.STATION2)
                .anyMatch(role -> !row.text(role).isEmpty());
        String[] ends = named ? stations(row) : new String[2];
        double formalMm = row.hasValue(Role.SIGMA) ? row.number(Role.SIGMA) : Double.NaN;
        int sessions = row.hasValue(Role.SESSIONS) ? (int) row.number(Role.SESSIONS) : 0;
        sink.repeatability(
                row.line(), ends[0], ends[1], row.number(Role.LENGTH), row.number(Role.WRMS), formalMm, sessions);
    }

    /** Without a session column, the rows of one epoch are one session. */
    private SessionSink session(Cells row) {
        double mjd = row.mjd();
        String written = row.text(Role.SESSION);
        if (previous == null || previous.mjd() != mjd || !previous.name().equals(written)) {
            Instant epoch = Epochs.instant(mjd);
            String name = Normalizer.normalize(written, Normalizer.Form.NFC);
            previous = new OpenSession(written, mjd, sink.session(name.isEmpty() ? epoch.toString() : name, epoch));
        }
        return previous.rows();
    }

    private static String[] stations(Cells row) {
        if (!row.hasColumn(Role.BASELINE)) {
            return new String[] {row.text(Role.STATION1), row.text(Role.STATION2)};
        }
        String baseline = row.text(Role.BASELINE);
        return BASELINE_JOINTS.stream()
                .map(joint -> joint.split(baseline))
                .filter(ends -> ends.length == 2)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "a baseline does not show its two stations: write '" + baseline + "' as A/B"));
    }

    private static double[] values(Cells row, double factor, Role... roles) {
        double[] values = new double[roles.length];
        Arrays.setAll(values, i -> factor * row.number(roles[i]));
        return values;
    }
}
