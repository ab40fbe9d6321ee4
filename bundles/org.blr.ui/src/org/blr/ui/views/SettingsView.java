package org.blr.ui.views;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.fit.NetworkModel;
import org.blr.io.text.NumberScanner;
import org.blr.model.study.Settings;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.model.study.Trend;
import org.blr.model.study.Weights;
import org.blr.model.study.WrmsConvention;
import org.blr.plugins.Installed;
import org.blr.ui.actions.Dialogs;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** The choices of the method. Each change is an edit that can be undone. */
public final class SettingsView extends View {
    private final List<Consumer<Settings>> showers = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite form;
    private Composite models;

    @Override
    protected void create() {
        scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(scroller);
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(6, 2).applyTo(form);
        scroller.setContent(form);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        models = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(models);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(6, 0)
                .applyTo(models);
        choice(Literals.SETTINGS__TREND, "Trend", Trend.VALUES, "The motion to remove; auto takes a line past 60 days");
        choice(
                Literals.SETTINGS__WRMS,
                "WRMS",
                WrmsConvention.VALUES,
                "dof as in GLOBK, plain as in Solve, effective as in VieVS");
        choice(Literals.SETTINGS__WEIGHTS, "Weights", Weights.VALUES, "Of the memo's estimator");
        field(
                Literals.SETTINGS__FROM_MJD,
                "From",
                "first date",
                value -> Epochs.startText((Double) value),
                text -> text.isEmpty() ? null : Epochs.parseStart(text));
        field(
                Literals.SETTINGS__TO_MJD,
                "To",
                "last date",
                value -> Epochs.endText((Double) value),
                text -> text.isEmpty() ? null : Epochs.parseEnd(text));
        field(Literals.SETTINGS__MIN_SESSIONS, "Min. sessions", "", Object::toString, text -> (int) number(text, 1));
        field(Literals.SETTINGS__MAX_SIGMA_MM, "Max. σ [mm]", "", SettingsView::plain, text -> number(text, 0.001));
        field(
                Literals.SETTINGS__OUTLIER_FACTOR,
                "Outliers K",
                "off",
                SettingsView::plain,
                text -> text.isEmpty() || text.equals("0") ? 0.0 : number(text, 1));
        flag(Literals.SETTINGS__ANNUAL, "Annual terms");
        flag(Literals.SETTINGS__ENVELOPE, "Formal curve as envelope");
        listModels();
        desk.extensions.watch(area, this::listModels);
        follow(desk.open);
    }

    private static String plain(Object value) {
        return value.equals(0.0) ? "" : org.blr.base.support.Text.plain((Double) value);
    }

    private static double number(String text, double least) {
        double value = NumberScanner.parse(text.replace(',', '.'));
        if (!(value >= least)) {
            throw new IllegalArgumentException("'" + text + "' is not a number of at least " + plain(least));
        }
        return value;
    }

    private void listModels() {
        Arrays.stream(models.getChildren()).forEach(Control::dispose);
        Label heading = new Label(models, SWT.NONE);
        heading.setText("Error models");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(heading);
        for (Installed.Extension<NetworkModel> model : desk.extensions.get().models()) {
            Button tick = new Button(models, SWT.CHECK);
            tick.setText(model.id());
            tick.setToolTipText(Dialogs.literal(model.description()));
            tick.addListener(SWT.Selection, event -> {
                actions.edits()
                        .set(
                                Literals.SETTINGS__MODELS,
                                "the models",
                                ticks().filter(Button::getSelection)
                                        .map(Button::getText)
                                        .toList());
                refresh();
            });
        }
        desk.theme.get().apply(models);
        form.layout(true, true);
        scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        invalidate();
    }

    private Stream<Button> ticks() {
        return Arrays.stream(models.getChildren())
                .filter(Button.class::isInstance)
                .map(Button.class::cast);
    }

    private <T extends Control> T labelled(String label, Supplier<T> create) {
        new Label(form, SWT.NONE).setText(label);
        T control = create.get();
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(control);
        return control;
    }

    private void choice(EAttribute setting, String label, List<?> values, String tip) {
        Combo combo = labelled(label, () -> new Combo(form, SWT.READ_ONLY));
        combo.setItems(values.stream().map(Object::toString).toArray(String[]::new));
        combo.setToolTipText(tip);
        // Scrolling the form must not change the method.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        combo.addListener(
                SWT.Selection, event -> actions.edits().set(setting, label, values.get(combo.getSelectionIndex())));
        showers.add(settings -> combo.select(values.indexOf(settings.eGet(setting))));
    }

    /** The text counts at Enter, or when the focus leaves it. */
    private void field(
            EAttribute setting,
            String label,
            String hint,
            Function<Object, String> format,
            Function<String, Object> parse) {
        Text text = labelled(label, () -> new Text(form, SWT.BORDER));
        text.setMessage(hint);
        Function<Settings, String> shown = settings ->
                Optional.ofNullable(settings.eGet(setting)).map(format).orElse("");
        Listener commit = event -> {
            try {
                if (!text.getText().equals(shown.apply(desk.study().getSettings()))) {
                    actions.edits()
                            .set(setting, label, parse.apply(text.getText().strip()));
                }
            } catch (DateTimeException | IllegalArgumentException e) {
                desk.status.set(label + " is unchanged: " + e.getMessage());
            }
            text.setText(shown.apply(desk.study().getSettings()));
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
        showers.add(settings -> text.setText(shown.apply(settings)));
    }

    private void flag(EAttribute setting, String label) {
        Button tick = new Button(form, SWT.CHECK);
        tick.setText(label);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(tick);
        tick.addListener(SWT.Selection, event -> actions.edits().set(setting, label, tick.getSelection()));
        showers.add(settings -> tick.setSelection((Boolean) settings.eGet(setting)));
    }

    @Override
    protected void refresh() {
        Settings settings = desk.study().getSettings();
        showers.forEach(shower -> shower.accept(settings));
        List<String> chosen = desk.service.models(settings);
        ticks().forEach(tick -> tick.setSelection(chosen.contains(tick.getText())));
    }
}
