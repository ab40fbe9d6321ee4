package org.blr.plugins.finding;

import java.util.Arrays;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.blr.base.support.Names;
import org.osgi.framework.BundleException;
import org.xml.sax.SAXException;

/** Why a plug-in's code failed, in words for its author. */
public final class Causes {
    private Causes() {}

    /** One line, with the innermost cause and where it was thrown. */
    public static String describe(Throwable thrown) {
        Throwable cause = ExceptionUtils.getRootCause(thrown);
        if (cause instanceof ExtensionFinder.Refusal) {
            return cause.getMessage();
        }
        boolean explainsItself = cause instanceof LinkageError
                || cause instanceof ReflectiveOperationException
                || cause instanceof BundleException
                || cause instanceof SAXException;
        String where = explainsItself ? "" : where(cause.getStackTrace());
        if (cause instanceof ClassNotFoundException) {
            where = "; Import-Package in the manifest must name its package";
        }
        return oneLine((cause instanceof BundleException ? cause.getMessage() : cause.toString()) + where);
    }

    /** The innermost call outside Java's own library. */
    static String where(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
    }

    static String oneLine(String text) {
        return Names.printable(text.strip().replaceAll("\\s+", " "));
    }
}
