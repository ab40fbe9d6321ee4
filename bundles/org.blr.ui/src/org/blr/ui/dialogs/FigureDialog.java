package org.blr.ui.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.blr.io.text.NumberScanner;
import org.blr.report.chart.Chart;
import org.blr.report.files.FigureSize;
import org.blr.report.files.Figures;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the format and the size of a chart's file. */
public final class FigureDialog extends FormDialog {
    private static final double MM_PER_PIXEL = 25.4 / 96;
    private static final double SCREEN_TEXT_PT = 9;
    private static final List<Figures.Format> FORMATS =
            List.of(Figures.Format.PDF, Figures.Format.SVG, Figures.Format.PNG);

    private final WorkbenchPreferences preferences;
    private final SequencedMap<String, FigureSize> presets = new LinkedHashMap<>();
    private Combo format;
    private Combo preset;
    private Text width;
    private Text height;
    private Figures.Format chosenFormat;
    private FigureSize chosenSize;

    /** @param pixels the chart's size on the screen */
    public FigureDialog(Shell parent, Chart chart, Point pixels, WorkbenchPreferences preferences) {
        super(parent, "Export the chart");
        this.preferences = preferences;
        presets.put("A page's width", FigureSize.page(chart));
        presets.put("One column of a paper", FigureSize.column(chart));
        presets.put("A slide", FigureSize.slide());
        presets.put(
                "As on the screen",
                new FigureSize(
                        Math.max(60, Math.rint(pixels.x * MM_PER_PIXEL)),
                        Math.max(45, Math.rint(pixels.y * MM_PER_PIXEL)),
                        SCREEN_TEXT_PT));
    }

    @Override
    protected void createFields() {
        List<String> formats = FORMATS.stream().map(Enum::name).toList();
        List<String> names = List.copyOf(presets.keySet());
        format = choice(
                "&Format",
                "PDF and SVG stay sharp at any size",
                formats,
                formats.indexOf(preferences.get(Key.FIGURE_FORMAT).orElse("")));
        preset = choice(
                "&Size",
                "Sets the width, the height and the size of the text",
                names,
                names.indexOf(preferences.get(Key.FIGURE_SIZE).orElse("")));
        width = text("&Width [mm]", "Of the whole figure", "");
        height = text("&Height [mm]", "Of the whole figure", "");
        preset.addListener(SWT.Selection, event -> showPreset());
        showPreset();
    }

    private void showPreset() {
        FigureSize size = presets.get(preset.getText());
        width.setText(Long.toString(Math.round(size.widthMm())));
        height.setText(Long.toString(Math.round(size.heightMm())));
    }

    private static double millimetres(Text field) {
        double value = NumberScanner.parse(field.getText().strip().replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("'" + field.getText() + "' is not a number of millimetres.");
        }
        return value;
    }

    @Override
    protected void accept() {
        chosenSize = new FigureSize(
                millimetres(width),
                millimetres(height),
                presets.get(preset.getText()).textPt());
        chosenFormat = FORMATS.get(format.getSelectionIndex());
        preferences.put(Key.FIGURE_FORMAT, chosenFormat.name());
        preferences.put(Key.FIGURE_SIZE, preset.getText());
    }

    /** The chosen format's first, and then the others', which the user may still type. */
    public String[] endings() {
        return Stream.concat(Stream.of(chosenFormat), FORMATS.stream())
                .distinct()
                .map(Figures.Format::extension)
                .toArray(String[]::new);
    }

    public FigureSize size() {
        return chosenSize;
    }
}
