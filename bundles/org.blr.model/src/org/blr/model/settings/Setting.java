package org.blr.model.settings;

import java.util.Locale;
import org.blr.base.support.Names;
import org.blr.model.study.Settings;
import org.blr.model.study.StudyFactory;
import org.eclipse.emf.ecore.EAttribute;

/**
 * One choice of the method, described once. Its flag, its field in the form, its key in JSON, its mention in a report
 * and its part of a copied command all come from this.
 *
 * @param id the flag without its dashes
 * @param unit empty for none
 * @param help one line, for the flag and the tooltip
 */
public record Setting(
        String id, String label, String unit, Topic topic, EAttribute attribute, ValueForm form, String help) {
    public enum Topic {
        DATA("Choosing the data"),
        MOTION("Motion and scatter"),
        FIT("Fitting"),
        RESULTS("Further results");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public String flag() {
        return "--" + id;
    }

    public String jsonKey() {
        boolean plural = form.kind() == ValueForm.Kind.LIST;
        return id.replace('-', '_')
                + (plural ? "s" : "")
                + (unit.isEmpty() ? "" : "_" + unit.toLowerCase(Locale.ROOT).replace("³", "3"));
    }

    public String text(Settings settings) {
        return form.format(settings.eGet(attribute));
    }

    public String defaultText() {
        return text(StudyFactory.eINSTANCE.createSettings());
    }

    public boolean isDefault(Settings settings) {
        return text(settings).equals(defaultText());
    }

    public Object json(Settings settings) {
        return form.json(settings.eGet(attribute));
    }

    /** The attribute's value for this text. Throws {@link IllegalArgumentException} with a message that starts with "takes". */
    public Object parse(Settings settings, String typed) {
        try {
            return form.parse(typed.strip(), settings.eGet(attribute));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("takes " + e.getMessage() + ", not '" + Names.printable(typed) + "'", e);
        }
    }

    /** As an argument of a command. */
    public String argument(Settings settings) {
        boolean on = text(settings).equals("true");
        return form.kind() == ValueForm.Kind.SWITCH ? (on ? flag() : "--no-" + id) : flag() + "=" + text(settings);
    }

    /** For a report's note, such as "max-sigma 500 mm". */
    public String mention(Settings settings) {
        return form.kind() == ValueForm.Kind.SWITCH ? id : (id + " " + text(settings) + " " + unit).strip();
    }
}
