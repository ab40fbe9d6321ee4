package org.blr.study.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import org.blr.base.support.Epochs;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.EstimatorChoice;
import org.blr.model.study.Baseline;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.xml.sax.helpers.DefaultHandler;

/** A study's XMI. What is read can name no entity, schema or other file, and must make sense as a whole. */
final class StudyXml {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    private StudyXml() {}

    /** @param study a copy, which this changes */
    static void write(Study study, OutputStream out) throws IOException {
        XMIResourceImpl resource = new XMIResourceImpl(URI.createURI("study.xmi"));
        resource.getContents().add(study);
        // With defaults written out, a later release may change them without changing saved studies.
        Settings settings = study.getSettings();
        settings.setEstimator(Objects.requireNonNullElse(settings.getEstimator(), EstimatorChoice.USUAL));
        if (settings.getModels().isEmpty()) {
            settings.getModels().add(BuiltInSettings.DEFAULT_MODEL);
        }
        resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_KEEP_DEFAULT_CONTENT, true));
    }

    static Study read(InputStream in) throws IOException {
        XMIResourceImpl resource = new SealedResource();
        try {
            resource.load(
                    in,
                    Map.of(
                            XMLResource.OPTION_PARSER_FEATURES,
                            Map.of(NO_DOCTYPE, true),
                            XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
                            true));
        } catch (IOException | RuntimeException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException("its model is not valid: " + cause.getMessage(), e);
        }
        if (resource.getContents().size() != 1 || !(resource.getContents().getFirst() instanceof Study study)) {
            throw new IOException("it holds no study");
        }
        check(study);
        if (EstimatorChoice.USUAL.equals(study.getSettings().getEstimator())) {
            study.getSettings().setEstimator(null);
        }
        return study;
    }

    private static void check(Study study) throws IOException {
        checkParts(study);
        for (Solution solution : study.getSolutions()) {
            double before = 0;
            for (Session session : solution.getSessions()) {
                if (!Epochs.isPlausible(session.getEpochMjd()) || session.getEpochMjd() < before) {
                    throw new IOException("the session " + session.getName() + " is misdated");
                }
                before = session.getEpochMjd();
            }
            for (Baseline baseline : solution.getBaselines()) {
                if (baseline.getStation1().eContainer() != solution
                        || baseline.getStation2().eContainer() != solution) {
                    throw new IOException("a baseline refers to a station outside its solution");
                }
            }
        }
    }

    private static void checkParts(EObject object) throws IOException {
        if (object.eIsProxy()) {
            throw new IOException("it refers to another file");
        }
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired() && object.eGet(feature, false) == null) {
                throw new IOException("a " + object.eClass().getName() + " has no " + feature.getName());
            }
        }
        for (EObject part : object.eContents()) {
            checkParts(part);
        }
    }

    /** EMF would fetch a package that it does not know from the namespace's address. */
    private static final class SealedResource extends XMIResourceImpl {
        SealedResource() {
            super(URI.createURI("study.xmi"));
        }

        @Override
        protected XMLLoad createXMLLoad() {
            return new XMILoadImpl(createXMLHelper()) {
                @Override
                protected DefaultHandler makeDefaultHandler() {
                    return new SAXXMIHandler(resource, helper, options) {
                        @Override
                        protected EPackage getPackageForURI(String namespace) {
                            return StudyPackage.eNS_URI.equals(namespace) ? StudyPackage.eINSTANCE : null;
                        }
                    };
                }
            };
        }
    }
}
