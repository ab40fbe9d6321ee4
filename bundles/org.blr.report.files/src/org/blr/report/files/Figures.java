package org.blr.report.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.blr.base.UnusableInputException;
import org.blr.base.support.AtomicFile;
import org.blr.report.chart.Chart;

/** Draws charts into files, with no display. */
public final class Figures {
    public enum Format {
        SVG,
        PDF,
        PNG;

        /** The format that a file's extension names, in any case. */
        public static Optional<Format> of(Path file) {
            String name = file.toString().toLowerCase(Locale.ROOT);
            return Arrays.stream(values())
                    .filter(format -> name.endsWith("." + format.extension()))
                    .findFirst();
        }

        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Figures() {}

    /**
     * Writes a chart in the format that the file's extension names, so that name and content always agree.
     *
     * @throws UnusableInputException if the extension names no format
     */
    public static void save(Chart chart, FigureSize size, Path file) throws IOException {
        Format format = Format.of(file)
                .orElseThrow(
                        () -> new UnusableInputException(file + ": a figure's name must end in .svg, .pdf or .png"));
        AtomicFile.write(file, out -> write(new Figure(chart, size), format, out));
    }

    private static void write(Figure figure, Format format, OutputStream out) throws IOException {
        switch (format) {
            case SVG -> out.write(new SvgFigure(figure, "").whole().getBytes(StandardCharsets.UTF_8));
            case PDF -> PdfFigure.write(figure, out);
            case PNG -> PngFigure.write(figure, out);
        }
    }
}
