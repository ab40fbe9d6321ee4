package org.blr.study.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import org.blr.model.StudyValidator;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.settings.EstimatorChoice;
import org.blr.model.study.Settings;
import org.blr.model.study.Study;
import org.blr.model.study.StudyPackage;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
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
        for (Diagnostic fault : StudyValidator.faults(study)) {
            if (fault.getSeverity() == Diagnostic.ERROR) {
                throw new IOException(fault.getMessage());
            }
        }
        if (EstimatorChoice.USUAL.equals(study.getSettings().getEstimator())) {
            study.getSettings().setEstimator(null);
        }
        return study;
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
