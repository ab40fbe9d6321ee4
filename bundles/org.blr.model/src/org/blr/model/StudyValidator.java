package org.blr.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blr.base.support.Epochs;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.Setting;
import org.blr.model.study.Baseline;
import org.blr.model.study.Break;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.StudyPackage;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EObjectValidator;

/**
 * The rules of a valid study, for every edit and for opening. An error is damage. A warning is a choice that no edit may
 * make, but that an earlier release could save.
 */
public final class StudyValidator extends EObjectValidator {
    private static final StudyValidator INSTANCE = new StudyValidator();

    static {
        Registry.INSTANCE.put(StudyPackage.eINSTANCE, INSTANCE);
    }

    private StudyValidator() {}

    /** Those of a part and of all in it. */
    public static List<Diagnostic> faults(EObject part) {
        BasicDiagnostic found = new BasicDiagnostic();
        INSTANCE.validate(part, found, Map.of());
        part.eAllContents().forEachRemaining(inner -> INSTANCE.validate(inner, found, Map.of()));
        return found.getChildren();
    }

    /** Throws {@link IllegalArgumentException} with the first fault. */
    public static void requireValid(EObject part) {
        refuse(messages(part));
    }

    public static void requireNoNewFault(EObject before, EObject after) {
        List<String> known = messages(before);
        refuse(messages(after).stream().filter(fault -> !known.contains(fault)).toList());
    }

    private static List<String> messages(EObject part) {
        return faults(part).stream().map(Diagnostic::getMessage).toList();
    }

    private static void refuse(List<String> faults) {
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException(faults.getFirst());
        }
    }

    @Override
    public boolean validate(EClass type, EObject part, DiagnosticChain diagnostics, Map<Object, Object> context) {
        List<String> errors = damage(part);
        List<String> warnings = errors.isEmpty() ? wrongChoices(part) : List.of();
        if (diagnostics != null) {
            int severity = errors.isEmpty() ? Diagnostic.WARNING : Diagnostic.ERROR;
            (errors.isEmpty() ? warnings : errors)
                    .forEach(message -> diagnostics.add(
                            new BasicDiagnostic(severity, StudyPackage.eNS_URI, 0, message, new Object[] {part})));
        }
        return errors.isEmpty() && warnings.isEmpty();
    }

    private static List<String> damage(EObject part) {
        if (part.eIsProxy()) {
            return List.of("it refers to another file");
        }
        List<String> faults = new ArrayList<>();
        part.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> feature.isRequired() && part.eGet(feature, false) == null)
                .forEach(feature -> faults.add("a " + part.eClass().getName() + " has no " + feature.getName()));
        if (part instanceof Solution solution) {
            double before = 0;
            for (Session session : solution.getSessions()) {
                if (!Epochs.isPlausible(session.getEpochMjd()) || session.getEpochMjd() < before) {
                    faults.add("the session " + session.getName() + " is misdated");
                }
                before = session.getEpochMjd();
            }
        } else if (part instanceof Baseline baseline
                && faults.isEmpty()
                && (baseline.getStation1().eContainer() != part.eContainer()
                        || baseline.getStation2().eContainer() != part.eContainer())) {
            faults.add("a baseline refers to a station outside its solution");
        }
        return faults;
    }

    private static List<String> wrongChoices(EObject part) {
        return switch (part) {
            case Settings settings -> wrongSettings(settings);
            case Exclusion one
            when one.getStation() == null && one.getBaseline() == null && one.getSession() == null ->
                List.of("an exclusion needs a station, a baseline or a session");
            case Break one
            when !Epochs.isPlausible(one.getEpochMjd()) ->
                List.of("the break at " + one.getStation() + " is not between 1950 and 2150");
            default -> List.of();
        };
    }

    /** Each value must be one that its flag takes. Which estimators there are depends on the machine. */
    private static List<String> wrongSettings(Settings settings) {
        List<String> faults = new ArrayList<>();
        for (Setting setting : BuiltInSettings.ALL) {
            try {
                if (setting.attribute() != StudyPackage.Literals.SETTINGS__ESTIMATOR) {
                    setting.parse(settings, setting.text(settings));
                }
            } catch (IllegalArgumentException e) {
                faults.add(setting.flag() + " " + e.getMessage());
            }
        }
        if (settings.getFromMjd() != null
                && settings.getToMjd() != null
                && settings.getFromMjd() > settings.getToMjd()) {
            faults.add("--from is after --to");
        }
        return faults;
    }
}
