package org.blr.ui.actions;

import java.time.DateTimeException;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the station and the date of a break. */
final class BreakDialog extends Dialog {
    private final List<String> stations;
    private final String suggestedDate;
    private final ObjDoubleConsumer<String> accepted;
    private Combo station;
    private Text date;
    private Label fault;

    BreakDialog(Shell parent, List<String> stations, String suggestedDate, ObjDoubleConsumer<String> accepted) {
        super(parent);
        this.stations = stations;
        this.suggestedDate = suggestedDate;
        this.accepted = accepted;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Add a break");
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(area);
        new Label(area, SWT.NONE).setText("&Station");
        station = new Combo(area, SWT.READ_ONLY);
        station.setItems(stations.toArray(String[]::new));
        station.select(0);
        new Label(area, SWT.NONE).setText("&Date (UTC)");
        date = new Text(area, SWT.BORDER);
        date.setMessage("2002-11-03 or 2002-11-03T22:12");
        date.setText(suggestedDate);
        Stream.of(station, date)
                .forEach(GridDataFactory.fillDefaults().hint(280, SWT.DEFAULT).grab(true, false)::applyTo);
        fault = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(360, convertHeightInCharsToPixels(2))
                .applyTo(fault);
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            if (station.getSelectionIndex() >= 0) {
                accepted.accept(station.getText(), Epochs.parseStart(date.getText()));
            }
            super.okPressed();
        } catch (DateTimeException e) {
            fault.setText(Dialogs.literal(e.getMessage()));
        }
    }
}
