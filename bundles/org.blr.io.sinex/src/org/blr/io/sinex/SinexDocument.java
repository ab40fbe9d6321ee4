package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.blr.io.text.SiteId;

/** The blocks of one SINEX solution that lengths depend on. */
final class SinexDocument {
    /** The run, the start of the data and their end, as far as the header has them. */
    final List<Double> headerEpochsMjd = new ArrayList<>();

    /** By {@link #siteKey}, and then by point. */
    final Map<String, Map<String, SiteId>> sites = new HashMap<>();

    final List<Double> meanEpochsMjd = new ArrayList<>();
    final ParameterList estimates = new ParameterList();
    final ParameterList apriori = new ParameterList();
    final ParameterList normalVector = new ParameterList();
    String database;
    MatrixBlock covariance;
    MatrixBlock normalMatrix;

    double headerMjd(int index) {
        return index < headerEpochsMjd.size() ? headerEpochsMjd.get(index) : Double.NaN;
    }

    boolean hasCovariance() {
        return covariance != null
                && covariance.isWhole()
                && !estimates.stations().isEmpty();
    }

    boolean hasNormalEquations() {
        return normalMatrix != null && normalMatrix.isWhole() && normalVector.isWhole() && normalVector.size() > 0;
    }

    /** One block may write a code as 0 and another as 0000. */
    static String siteKey(String code) {
        return code.toUpperCase(Locale.ROOT).replaceFirst("^0+(?=\\d)", "");
    }
}
