package org.blr.ui.views.plan;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.blr.ui.StudyView;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** The planned stations as a list to tick, their errors, and the way to a simulation. */
public final class NetworkView extends StudyView {
    private static final int MOST_SESSIONS = 2000;

    @Inject
    private PlannedNetwork plan;

    private final WritableValue<String> filter = new WritableValue<>("", String.class);
    private CheckboxTableViewer list;
    private Button ofSolution;
    private Button fromFit;
    private Spinner horizontal;
    private Spinner vertical;
    private Button simulate;
    private boolean showing;

    @Override
    protected void create(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(6, 4).applyTo(form);

        Text search =
                wide(new Text(form, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "Finds stations in the list");
        search.setMessage("Part of a name");
        search.addModifyListener(
                event -> filter.setValue(search.getText().strip().toUpperCase(Locale.ROOT)));
        list = CheckboxTableViewer.newCheckList(form, SWT.BORDER);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.addCheckStateListener(event -> plan.toggle(List.of((String) event.getElement())));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(60, 60).applyTo(list.getControl());
        ofSolution = button(
                form,
                "As analysed",
                "Plans the stations of the solution in view",
                () -> plan.setStations(plan.ofSolution()));
        button(form, "None", "Drops every station from the plan", () -> plan.setStations(Map.of()));
        fromFit = wide(new Button(form, SWT.CHECK), "Predicts from the fit of the solution in view, with intervals");
        fromFit.setText("Errors from the fit");
        horizontal = spinner(form, "Horizontal [mm]", "σh: each station's error in east, and in north", 2, 0, 100_000);
        vertical = spinner(form, "Vertical [mm]", "σv: each station's error in height", 2, 0, 100_000);
        Stream.of(fromFit, horizontal, vertical)
                .forEach(control -> control.addListener(SWT.Selection, event -> takeErrors()));
        Spinner sessions = spinner(form, "Sessions", "How many daily sessions to simulate", 0, 5, MOST_SESSIONS);
        sessions.setSelection(15);
        simulate = wide(
                new Button(form, SWT.PUSH),
                "Adds a simulated solution of this network, with σh and σv at every station, and analyses it");
        simulate.setText("Simulate");
        simulate.addListener(SWT.Selection, event -> plan.simulate(sessions.getSelection()));
    }

    private static <T extends Control> T wide(T control, String tip) {
        control.setToolTipText(tip);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(control);
        return control;
    }

    private static Button button(Composite form, String label, String tip, Runnable action) {
        Button button = new Button(form, SWT.PUSH);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults().applyTo(button);
        return button;
    }

    private static Spinner spinner(Composite form, String label, String tip, int digits, int least, int most) {
        new Label(form, SWT.NONE).setText(label);
        Spinner spinner = new Spinner(form, SWT.BORDER);
        spinner.setValues(least, least, most, digits, digits == 0 ? 1 : 10, 100);
        spinner.setToolTipText(tip);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(spinner);
        return spinner;
    }

    private void takeErrors() {
        if (!showing) {
            boolean wanted = fromFit.getSelection() && fromFit.isEnabled();
            plan.setErrors(new PlannedNetwork.Errors(
                    wanted, horizontal.getSelection() / 100.0, vertical.getSelection() / 100.0));
        }
    }

    @Override
    protected void refresh() {
        plan.leaveSimulation();
        Set<String> chosen = plan.stations().keySet();
        List<String> names = plan.candidates().keySet().stream()
                .filter(name -> name.contains(filter.getValue()))
                .toList();
        // While the user ticks in the list, its rows stay where they are.
        boolean ticking = list.getControl().isFocusControl()
                && list.getInput() instanceof List<?> shown
                && shown.size() == names.size();
        List<String> plannedFirst = names.stream()
                .sorted(Comparator.comparing(name -> !chosen.contains(name)))
                .toList();
        if (!ticking && !plannedFirst.equals(list.getInput())) {
            list.getControl().setRedraw(false);
            list.setInput(plannedFirst);
            list.getControl().setRedraw(true);
        }
        list.setCheckedElements(chosen.toArray());
        PlannedNetwork.Errors errors = plan.errors();
        showing = true;
        fromFit.setEnabled(plan.availableFit().isPresent());
        fromFit.setSelection(errors.fromFit());
        show(horizontal, errors.horizontalMm(), !errors.fromFit());
        show(vertical, errors.verticalMm(), !errors.fromFit());
        showing = false;
        ofSolution.setEnabled(!plan.ofSolution().isEmpty());
        simulate.setEnabled(chosen.size() >= 3);
    }

    private static void show(Spinner spinner, double valueMm, boolean enabled) {
        int hundredths = (int) Math.round(100 * valueMm);
        if (spinner.getSelection() != hundredths) {
            spinner.setSelection(hundredths);
        }
        spinner.setEnabled(enabled);
    }
}
