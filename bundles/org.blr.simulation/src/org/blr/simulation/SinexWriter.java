package org.blr.simulation;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.blr.base.Position;
import org.blr.base.support.Epochs;

/** Writes a simulated session as SINEX. */
public final class SinexWriter {
    private static final int VALUE_DIGITS = 15;
    private static final int SIGMA_DIGITS = 6;

    public enum Form {
        /** Estimates with covariance. */
        SINEX,
        /** Datum-free normal equations alone, as the IVS publishes. */
        NORMALS,
        /** Both, with one element to a line, as Solve writes. */
        SOLVE
    }

    private interface Matrix {
        double at(int row, int column);
    }

    private final SimulatedSession session;
    private final SessionMatrices matrices;
    private final Form form;
    private final Writer out;
    private final String epoch;
    private final StringBuilder line = new StringBuilder();

    /** @param parameters how many the file should have; source coordinates make up what the stations leave */
    public SinexWriter(SimulatedSession session, int parameters, Form form, Writer out) {
        this.session = session;
        this.form = form;
        this.out = out;
        matrices = new SessionMatrices(session, parameters);
        epoch = Epochs.sinex(session.epochMjd());
    }

    public void write() throws IOException {
        String end = Epochs.sinex(session.epochMjd() + 0.5);
        out.write(String.format(
                Locale.ROOT,
                "%%=SNX 2.02 SIM %s SIM %s %s R %05d 2 S C\n",
                end,
                Epochs.sinex(session.epochMjd() - 0.5),
                end,
                matrices.size()));
        out.write(
                "+FILE/REFERENCE\n DESCRIPTION        Simulated by BLR Workbench; not an observation\n INPUT              "
                        + session.name() + "\n-FILE/REFERENCE\n+SITE/ID\n");
        for (int i = 0; i < session.stations().size(); i++) {
            out.write(String.format(
                    Locale.ROOT,
                    " %04d  A --------- R %-8.8s simulated\n",
                    i + 1,
                    session.stations().get(i).name()));
        }
        out.write("-SITE/ID\n");
        writeParameters("APRIORI", i -> coordinate(i, SimulatedSession.Observed::apriori), i -> 0);
        if (form != Form.NORMALS) {
            writeParameters(
                    "ESTIMATE",
                    i -> coordinate(i, SimulatedSession.Observed::position),
                    i -> Math.sqrt(matrices.covariance(i, i)));
            writeMatrix("MATRIX_ESTIMATE L COVA", matrices::covariance);
        }
        if (form != Form.SINEX) {
            double[][] normal = matrices.normalEquations();
            writeParameters(
                    form == Form.SOLVE ? "DECOMPOSED_NORMAL_VECTOR" : "NORMAL_EQUATION_VECTOR",
                    i -> normal[matrices.size()][i],
                    null);
            writeMatrix(
                    form == Form.SOLVE ? "DECOMPOSED_NORMAL_MATRIX" : "NORMAL_EQUATION_MATRIX L",
                    (row, column) -> normal[row][column]);
        }
        out.write("%ENDSNX\n");
    }

    private double coordinate(int index, Function<SimulatedSession.Observed, Position> which) {
        return index / 3 < session.stations().size()
                ? which.apply(session.stations().get(index / 3)).toArray()[index % 3]
                : 1;
    }

    /** @param sigmas null for a block without them */
    private void writeParameters(String block, IntToDoubleFunction values, IntToDoubleFunction sigmas)
            throws IOException {
        out.write("+SOLUTION/" + block + "\n");
        for (int i = 0; i < matrices.size(); i++) {
            int source = i - 3 * session.stations().size();
            index(i);
            if (!block.startsWith("DECOMPOSED")) {
                line.append(
                                source < 0
                                        ? " STA" + "XYZ".charAt(i % 3) + "   "
                                        : source % 2 == 0 ? " RS_RA  " : " RS_DE  ")
                        .append(Integer.toString(10_001 + (source < 0 ? i / 3 : source / 2))
                                .substring(1));
                line.append(source < 0 ? "  A    1 " : " --    1 ")
                        .append(epoch)
                        .append(source < 0 ? " m    2" : " rad  2");
            }
            number(line.append(' '), values.applyAsDouble(i), VALUE_DIGITS);
            if (sigmas != null) {
                number(line, sigmas.applyAsDouble(i), SIGMA_DIGITS);
            }
            endLine();
        }
        out.write("-SOLUTION/" + block + "\n");
    }

    private void writeMatrix(String block, Matrix matrix) throws IOException {
        int perLine = form == Form.SOLVE ? 1 : 3;
        out.write("+SOLUTION/" + block + "\n");
        for (int row = 0; row < matrices.size(); row++) {
            for (int first = 0; first <= row; first += perLine) {
                index(row);
                index(first);
                for (int column = first; column <= Math.min(row, first + perLine - 1); column++) {
                    number(line.append(' '), matrix.at(row, column), VALUE_DIGITS);
                }
                endLine();
            }
        }
        out.write("-SOLUTION/" + block + "\n");
    }

    private void index(int fromZero) {
        String digits = Integer.toString(fromZero + 1);
        line.repeat(' ', 6 - digits.length()).append(digits);
    }

    /** As Fortran's 1PE format. {@code String.format} would take minutes over a thousand files. */
    private void number(StringBuilder into, double value, int digits) {
        int exponent = value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
        String mantissa = value == 0
                ? "0".repeat(digits)
                : Long.toString(Math.round(Math.abs(value) * Math.pow(10, digits - 1 - exponent)));
        exponent += mantissa.length() - digits;
        into.append(value < 0 ? '-' : ' ')
                .append(mantissa.charAt(0))
                .append('.')
                .append(mantissa + "0", 1, digits);
        into.append(form == Form.SOLVE ? 'D' : 'E')
                .append(exponent < 0 ? '-' : '+')
                .append(Math.abs(exponent) < 10 ? "0" : "")
                .append(Math.abs(exponent));
    }

    private void endLine() throws IOException {
        out.append(line.append('\n'));
        line.setLength(0);
    }
}
