package org.blr.ui.views.study;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blr.analysis.AnalysisService;
import org.blr.fit.NetworkModel;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.Setting;
import org.blr.model.settings.ValueForm;
import org.blr.model.study.Settings;
import org.blr.model.study.StudyPackage;
import org.blr.plugins.Installed;
import org.blr.plugins.finding.Extension;
import org.blr.plugins.finding.Extensions;
import org.blr.ui.StudyView;
import org.blr.ui.dialogs.Dialogs;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** The choices of the method, as their descriptions give them. Each change is an edit that can be undone. */
public final class SettingsView extends StudyView {
    @Inject
    private Installed installed;

    @Inject
    private AnalysisService analysis;

    private final List<Consumer<Settings>> fields = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite form;
    private Label fault;
    private List<Object> built = List.of();

    @Override
    protected void create(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(scroller);
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(6, 3).applyTo(form);
        scroller.setContent(form);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fitHeight());
        fault = new Label(parent, SWT.WRAP);
        fault.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(5, 2)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(fault);
    }

    private void fitHeight() {
        scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }

    @Override
    protected void refresh() {
        Settings settings = service().study().getSettings();
        // The sections are read so that the form hears of plug-ins that come and go.
        List<Object> offered = List.of(service().sections(), installed.latest());
        if (!offered.equals(built)) {
            built = offered;
            build(installed.latest());
        }
        fields.forEach(field -> field.accept(settings));
    }

    private void build(Extensions extensions) {
        fields.clear();
        Arrays.stream(form.getChildren()).forEach(Control::dispose);
        Map<Setting.Topic, List<Setting>> byTopic = extensions.settings().stream()
                .filter(setting -> setting.form().choices().size() != 1)
                .collect(Collectors.groupingBy(Setting::topic, TreeMap::new, Collectors.toList()));
        byTopic.forEach((topic, settings) -> {
            Label heading = label(topic.title(), "", 2);
            heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            ((GridData) heading.getLayoutData()).verticalIndent = fields.isEmpty() ? 0 : 10;
            settings.forEach(setting -> add(setting, extensions));
        });
        applyTheme(form);
        form.layout(true, true);
        fitHeight();
    }

    private void add(Setting setting, Extensions extensions) {
        if (setting.attribute() == StudyPackage.Literals.SETTINGS__MODELS) {
            addModels(setting, extensions.models());
            return;
        }
        switch (setting.form().kind()) {
            case SWITCH -> addSwitch(setting);
            case CHOICE -> addChoice(setting);
            case NUMBER, DATE, LIST, TEXT -> addText(setting);
        }
    }

    private Label label(String text, String tip, int span) {
        Label label = new Label(form, SWT.WRAP);
        label.setText(Dialogs.literal(text));
        label.setToolTipText(Dialogs.literal(tip));
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private Button tick(String text, String tip) {
        Button tick = new Button(form, SWT.CHECK);
        tick.setText(Dialogs.literal(text));
        tick.setToolTipText(Dialogs.literal(tip));
        GridDataFactory.fillDefaults().span(2, 1).hint(60, SWT.DEFAULT).applyTo(tick);
        return tick;
    }

    private void addSwitch(Setting setting) {
        Button tick = tick(setting.label(), setting.help());
        tick.addListener(SWT.Selection, event -> set(setting, Boolean.toString(tick.getSelection())));
        fields.add(settings -> tick.setSelection(Boolean.parseBoolean(setting.text(settings))));
    }

    private void addModels(Setting setting, List<Extension<NetworkModel>> models) {
        label(setting.label(), "The curves to fit to the repeatabilities. The first one gives the answer.", 2);
        for (Extension<NetworkModel> model : models) {
            Button tick = tick(name(model.id()), model.description());
            tick.addListener(SWT.Selection, event -> {
                List<String> ids =
                        new ArrayList<>(analysis.models(service().study().getSettings()));
                if (!ids.remove(model.id())) {
                    ids.add(model.id());
                }
                set(setting, ids.isEmpty() ? setting.defaultText() : String.join(",", ids));
            });
            fields.add(settings -> tick.setSelection(analysis.models(settings).contains(model.id())));
        }
    }

    private static String name(String model) {
        return switch (model) {
            case BuiltInSettings.DEFAULT_MODEL -> "Niell's: σh and σv";
            case "stations" -> "Each station its own";
            default -> Character.toUpperCase(model.charAt(0)) + model.substring(1);
        };
    }

    private void addChoice(Setting setting) {
        label(setting.label(), setting.help(), 2);
        List<ValueForm.Choice> choices = setting.form().choices();
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(choices.stream().map(ValueForm.Choice::label).toArray(String[]::new));
        combo.setToolTipText(Dialogs.literal(setting.help()));
        GridDataFactory.fillDefaults().span(2, 1).hint(60, SWT.DEFAULT).applyTo(combo);
        // Scrolling the form must not change the method.
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            scroller.setOrigin(0, scroller.getOrigin().y - event.count * combo.getSize().y / 2);
        });
        combo.addListener(
                SWT.Selection,
                event -> set(setting, choices.get(combo.getSelectionIndex()).id()));
        fields.add(settings ->
                combo.select(choices.stream().map(ValueForm.Choice::id).toList().indexOf(setting.text(settings))));
    }

    /** The text counts at Enter, or when the focus leaves it. A number has room beside its label. */
    private void addText(Setting setting) {
        ValueForm.Kind kind = setting.form().kind();
        int span = kind == ValueForm.Kind.NUMBER ? 1 : 2;
        label(setting.label() + (setting.unit().isEmpty() ? "" : " [" + setting.unit() + "]"), setting.help(), span);
        Text text = new Text(form, SWT.BORDER);
        text.setToolTipText(Dialogs.literal(setting.help()));
        text.setMessage(kind == ValueForm.Kind.DATE ? "YYYY-MM-DD" : kind == ValueForm.Kind.LIST ? "all" : "none");
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .align(SWT.FILL, SWT.CENTER)
                .hint(44, SWT.DEFAULT)
                .applyTo(text);
        Listener commit = event -> {
            if (!text.getText().equals(text.getData())) {
                set(setting, text.getText());
            }
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
        fields.add(settings -> {
            text.setData(setting.text(settings));
            if (!text.getText().equals(text.getData())) {
                text.setText(setting.text(settings));
            }
        });
    }

    private void set(Setting setting, String typed) {
        String refusal = "";
        try {
            String text = typed.isBlank() ? setting.defaultText() : typed;
            service()
                    .changeSettings(
                            "Change " + setting.label(),
                            settings -> settings.eSet(setting.attribute(), setting.parse(settings, text)));
        } catch (IllegalArgumentException e) {
            refusal = setting.label() + " is unchanged: " + e.getMessage().replaceFirst("^takes", "it takes") + ".";
        }
        fields.forEach(field -> field.accept(service().study().getSettings()));
        fault.setText(Dialogs.worded(refusal));
        fault.setVisible(!refusal.isEmpty());
        ((GridData) fault.getLayoutData()).exclude = refusal.isEmpty();
        fault.getParent().layout();
    }
}
