package org.blr.ui.dialogs;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.blr.base.support.Epochs;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the station and the date of a break. */
public final class BreakDialog extends FormDialog {
    private final List<String> stations;
    private final String suggestedDate;
    private final ObjDoubleConsumer<String> accepted;
    private Combo station;
    private Text date;

    /** @param stations the likeliest first */
    public BreakDialog(
            Shell parent,
            String title,
            List<String> stations,
            String suggestedDate,
            ObjDoubleConsumer<String> accepted) {
        super(parent, title);
        this.stations = stations;
        this.suggestedDate = suggestedDate;
        this.accepted = accepted;
    }

    @Override
    protected void createFields() {
        station = choice("&Station", "The station that moved. All its baselines get a step.", stations, 0);
        date = text("&Date (UTC)", "When it moved. Sessions from then on lie after the step.", suggestedDate);
        date.setMessage("2002-11-03 or 2002-11-03T22:12");
    }

    @Override
    protected void accept() {
        if (station.getSelectionIndex() < 0) {
            throw new IllegalArgumentException("This solution names no station.");
        }
        accepted.accept(station.getText(), Epochs.parseStart(date.getText().strip()));
    }
}
