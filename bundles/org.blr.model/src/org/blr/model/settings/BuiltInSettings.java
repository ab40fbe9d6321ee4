package org.blr.model.settings;

import java.util.List;
import org.blr.model.settings.Setting.Topic;
import org.blr.model.settings.ValueForms.Day;
import org.blr.model.settings.ValueForms.Numeric;
import org.blr.model.settings.ValueForms.OneOf;
import org.blr.model.settings.ValueForms.SessionName;
import org.blr.model.settings.ValueForms.Storage;
import org.blr.model.settings.ValueForms.WordList;
import org.blr.model.study.Alignment;
import org.blr.model.study.Grouping;
import org.blr.model.study.StudyPackage.Literals;
import org.blr.model.study.Trend;
import org.blr.model.study.Weights;
import org.blr.model.study.WrmsConvention;

/** Every setting of the product's own. Its default is that of its attribute in the model. */
public final class BuiltInSettings {
    public static final String DEFAULT_MODEL = "niell";

    /** Stands for every model that is installed. */
    public static final String ALL_MODELS = "all";

    /** In the order of help and of the form. */
    public static final List<Setting> ALL = List.of(
            new Setting(
                    "from",
                    "From",
                    "",
                    Topic.DATA,
                    Literals.SETTINGS__FROM_MJD,
                    new Day(false),
                    "The first date to use, such as 2005-09-12."),
            new Setting(
                    "to",
                    "To",
                    "",
                    Topic.DATA,
                    Literals.SETTINGS__TO_MJD,
                    new Day(true),
                    "The last date to use. A date alone includes that day."),
            new Setting(
                    "session",
                    "One session",
                    "",
                    Topic.DATA,
                    Literals.SETTINGS__SESSION,
                    new SessionName(),
                    "Use only this session, by its name or code. Its formal errors give the memo's Figure 2."),
            new Setting(
                    "type",
                    "Session types",
                    "",
                    Topic.DATA,
                    Literals.SETTINGS__TYPES,
                    new WordList("TYPE", true, List.of()),
                    "Use only sessions of these types, such as R1,R4. Master files give the types."),
            new Setting(
                    "min-stations",
                    "Least stations",
                    "",
                    Topic.DATA,
                    Literals.SETTINGS__MIN_STATIONS,
                    new Numeric("N", Storage.WHOLE, 0, true, "a whole number of stations"),
                    "Use only sessions with at least this many stations."),
            new Setting(
                    "min-volume",
                    "Least volume",
                    "Mm³",
                    Topic.DATA,
                    Literals.SETTINGS__MIN_VOLUME_CUBIC_MEGAMETRES,
                    new Numeric("MM3", Storage.REQUIRED, 0, true, "a number of Mm³ from 0 up, without the unit"),
                    "Use only sessions whose network encloses at least this volume, in Mm³."),
            new Setting(
                    "max-length",
                    "Longest baseline",
                    "km",
                    Topic.DATA,
                    Literals.SETTINGS__MAX_LENGTH_KM,
                    new Numeric("KM", Storage.OPTIONAL, 0, false, "a positive number of km, without the unit"),
                    "Use only baselines up to this length, in km."),
            new Setting(
                    "max-sigma",
                    "Largest sigma",
                    "mm",
                    Topic.DATA,
                    Literals.SETTINGS__MAX_SIGMA_MM,
                    new Numeric("MM", Storage.REQUIRED, 0, false, "a positive number of mm, without the unit"),
                    "Drop lengths and positions with a larger formal error, in mm."),
            new Setting(
                    "min-sessions",
                    "Least sessions",
                    "",
                    Topic.DATA,
                    Literals.SETTINGS__MIN_SESSIONS,
                    new Numeric("N", Storage.WHOLE, 1, true, "a whole number from 1 up"),
                    "The sessions that a baseline or station needs."),
            new Setting(
                    "trend",
                    "Motion",
                    "",
                    Topic.MOTION,
                    Literals.SETTINGS__TREND,
                    new OneOf(Trend.VALUES, List.of("Automatic", "Mean only", "Mean and rate")),
                    "The motion to remove. Automatically, a rate is fitted past 60 days."),
            new Setting(
                    "annual",
                    "Annual terms",
                    "",
                    Topic.MOTION,
                    Literals.SETTINGS__ANNUAL,
                    ValueForms.SWITCH,
                    "Fit annual and semi-annual terms to series of two years or more."),
            new Setting(
                    "outliers",
                    "Outlier limit",
                    "",
                    Topic.MOTION,
                    Literals.SETTINGS__OUTLIER_FACTOR,
                    new Numeric("K", Storage.ZERO_IS_OFF, 1, true, "a number from 1 up, or 0 for none"),
                    "Drop residuals over this many times their usual size. 4 is common, and 0 drops none."),
            new Setting(
                    "wrms",
                    "WRMS as in",
                    "",
                    Topic.MOTION,
                    Literals.SETTINGS__WRMS,
                    new OneOf(WrmsConvention.VALUES, List.of("GLOBK", "Solve", "VieVS, Where")),
                    "The convention of the WRMS: that of GLOBK (dof), Solve (plain), or VieVS and Where (effective)."),
            new Setting(
                    "align",
                    "Align sessions",
                    "",
                    Topic.MOTION,
                    Literals.SETTINGS__ALIGN,
                    new OneOf(
                            Alignment.VALUES, List.of("Translation and rotation", "With scale too", "Keep the datum")),
                    "How each session's positions are fitted to the others: by a translation and a rotation (Helmert), with a scale too, or not at all."),
            new Setting(
                    "model",
                    "Error models",
                    "",
                    Topic.FIT,
                    Literals.SETTINGS__MODELS,
                    new WordList("ID", false, List.of(DEFAULT_MODEL)),
                    "The error models to fit to the repeatabilities, or all."),
            new EstimatorChoice(List.of()).setting(),
            new Setting(
                    "weights",
                    "Memo's weights",
                    "",
                    Topic.FIT,
                    Literals.SETTINGS__WEIGHTS,
                    new OneOf(Weights.VALUES, List.of("Favour the quiet", "Equal", "Favour the noisy")),
                    "How baselines count in the memo's own fit: by 1/WRMS², equally, or by their WRMS."),
            new Setting(
                    "envelope",
                    "Lower envelope",
                    "",
                    Topic.FIT,
                    Literals.SETTINGS__ENVELOPE,
                    ValueForms.SWITCH,
                    "Hold the curve of the formal errors at or below every baseline."),
            new Setting(
                    "by",
                    "Group sessions",
                    "",
                    Topic.RESULTS,
                    Literals.SETTINGS__GROUP_BY,
                    new OneOf(Grouping.VALUES, List.of("No groups", "By type", "By year", "By centre")),
                    "Also analyse the sessions of each type, year or analysis centre alone, and test the differences."),
            new Setting(
                    "rates",
                    "Errors of rates",
                    "",
                    Topic.RESULTS,
                    Literals.SETTINGS__RATES,
                    ValueForms.SWITCH,
                    "Give each baseline's rate its error under white plus flicker noise."));

    private BuiltInSettings() {}
}
