package org.blr.io.sinex;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.ProblemCode;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.ImportSink;
import org.blr.io.Route;
import org.blr.io.text.ByteLines;
import org.blr.io.text.Limits;
import org.blr.io.text.NumberScanner;

/** Walks the blocks of a file, and parses only the rows that lengths need. */
final class SinexReader {
    private static final Pattern EPOCH = Pattern.compile("\\d{2,4}:\\d{3}:\\d{5}");
    private static final Pattern AGENCY = Pattern.compile("^%=SNX +\\S+ +(\\p{Alnum}{3}) ");
    private static final Pattern BLOCK_START = Pattern.compile("\\+([A-Z_]+/[A-Z_]+)(.*)");
    private static final Pattern DASHED_CODE = Pattern.compile("\\s*-\\S{0,3}\\s+\\S");
    private static final String VARIANCE_FACTOR = "VARIANCE FACTOR";
    private static final Runnable NOTHING = () -> {};

    private final ByteLines lines;
    private final ImportSink sink;
    private SinexDocument document;
    private String block;
    private Runnable rowReader = NOTHING;
    private Runnable blockEnd = NOTHING;

    SinexReader(ByteLines lines, ImportSink sink) {
        this.lines = lines;
        this.sink = sink;
    }

    void read() throws IOException {
        while (lines.next()) {
            int indent = lines.indent();
            int first = indent < 0 ? '*' : lines.at(indent);
            if (first == '*') {
                continue;
            }
            if (first == '+' || first == '%' || first == '-' && !isDashedCode()) {
                readStructure(lines.text().strip().toUpperCase(Locale.ROOT), indent);
            } else if (lines.isComplete()) {
                rowReader.run();
            }
        }
        if (document != null) {
            finishUnended();
        }
    }

    /** Writers give a station without a number a code such as ---- or -Tm-, which is no end of a block. */
    private boolean isDashedCode() {
        return ("SITE/ID".equals(block) || "SOLUTION/EPOCHS".equals(block))
                && DASHED_CODE.matcher(lines.text()).lookingAt();
    }

    private void readStructure(String text, int indent) {
        Matcher start = BLOCK_START.matcher(text);
        boolean inComment = "FILE/COMMENT".equals(block) && indent > 0;
        if (text.startsWith("%=SNX") && !inComment) {
            if (document != null) {
                finishUnended();
            }
            document = new SinexDocument();
            document.agency = AGENCY.matcher(text).results().findFirst().map(named -> named.group(1));
            EPOCH.matcher(text).results().forEach(epoch -> document.headerEpochsMjd.add(epochOrNan(epoch.group())));
        } else if (text.startsWith("%ENDSNX") && document != null) {
            endBlock();
            finish();
        } else if (start.matches() && !inComment) {
            endBlock();
            document = document == null ? new SinexDocument() : document;
            startBlock(start.group(1), start.group(2));
        } else if (block != null && text.startsWith("-" + block.substring(0, block.length() - 1))) {
            endBlock();
        }
    }

    private void startBlock(String name, String form) {
        block = name;
        rowReader = name.contains("MATRIX") || name.contains("VECTOR") ? lines::skipNumbers : NOTHING;
        switch (name) {
            case "FILE/REFERENCE" -> rowReader = this::readReference;
            case "SITE/ID" -> rowReader = () -> document.sites.add(lines.text());
            case "SOLUTION/EPOCHS" -> rowReader = this::readMeanEpoch;
            case "SOLUTION/STATISTICS" -> rowReader = this::readStatistic;
            case "SOLUTION/ESTIMATE", "SOLUTION/ESTIMATES" -> readParameters(document.estimates, false);
            case "SOLUTION/APRIORI" -> readParameters(document.apriori, false);
            case "SOLUTION/MATRIX_ESTIMATE", "SOLUTION/MATRIX_ESTIMATES" -> {
                MatrixBlock.Form kind = MatrixBlock.Form.of(form);
                document.covariance = readMatrix(
                        kind, kind == MatrixBlock.Form.INFO ? Optional.empty() : stationsOf(document.estimates));
            }
            case "SOLUTION/MATRIX_APRIORI" ->
                document.constraints = readMatrix(MatrixBlock.Form.of(form), stationsOf(document.apriori));
            case "SOLUTION/NORMAL_EQUATION_VECTOR", "SOLUTION/DECOMPOSED_NORMAL_VECTOR" -> {
                if (needsNormals()) {
                    readParameters(document.normalVector, true);
                }
            }
            case "SOLUTION/NORMAL_EQUATION_MATRIX", "SOLUTION/DECOMPOSED_NORMAL_MATRIX" -> {
                document.listsNormalEquations = true;
                if (needsNormals()) {
                    document.normalMatrix = readMatrix(MatrixBlock.Form.INFO, Optional.empty());
                }
            }
            default -> blockEnd = NOTHING;
        }
    }

    /** Empty, for every index, if the block is still to come. */
    private static Optional<BitSet> stationsOf(ParameterList block) {
        return block.size() > 0 ? Optional.of(block.coordinateIndices()) : Optional.empty();
    }

    private boolean needsNormals() {
        boolean served = sink.route() == Route.ESTIMATES ? document.hasEstimates() : document.hasCovariance();
        return SinexSession.prefersNormals(sink) || !served;
    }

    private void readParameters(ParameterList list, boolean allValues) {
        rowReader = () -> list.read(lines, allValues, sink);
        blockEnd = list::close;
    }

    private MatrixBlock readMatrix(MatrixBlock.Form form, Optional<BitSet> wanted) {
        MatrixBlock matrix = new MatrixBlock(form, wanted, lines.number());
        rowReader = () -> matrix.read(lines, sink);
        blockEnd = matrix::close;
        return matrix;
    }

    private void endBlock() {
        blockEnd.run();
        leaveBlock();
    }

    private void leaveBlock() {
        block = null;
        rowReader = NOTHING;
        blockEnd = NOTHING;
    }

    private void readReference() {
        String text = lines.text();
        if (document.database == null || text.strip().startsWith("INPUT")) {
            Names.databaseIn(text).ifPresent(name -> document.database = name);
        }
    }

    private void readStatistic() {
        String text = lines.text().strip();
        if (text.startsWith(VARIANCE_FACTOR)) {
            double factor = NumberScanner.parse(text.substring(VARIANCE_FACTOR.length()));
            document.varianceFactor = factor > 0 ? factor : Double.NaN;
        }
    }

    private void readMeanEpoch() {
        if (document.meanEpochsMjd.size() < Limits.STATIONS_PER_SESSION) {
            EPOCH.matcher(lines.text())
                    .results()
                    .skip(2)
                    .findFirst()
                    .ifPresent(epoch -> document.meanEpochsMjd.add(epochOrNan(epoch.group())));
        }
    }

    /** An epoch has stand-ins, so a bad one matters only if they are all missing. */
    static double epochOrNan(String text) {
        try {
            return Epochs.fromSinex(text);
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private void finishUnended() {
        sink.warn(
                ProblemCode.CUT_OFF,
                lines.number(),
                "the file is cut off: " + (block == null ? "it has no %ENDSNX" : "it ends inside " + block));
        leaveBlock();
        finish();
    }

    private void finish() {
        new SinexSession(document, sink).deliver();
        document = null;
    }
}
