package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.blr.io.sinex.ParameterList.Coordinates;

/** The blocks of one SINEX solution that lengths depend on. A matrix that the file lacks is null. */
final class SinexDocument {
    /** The run, the start of the data and their end, as far as the header has them. */
    final List<Double> headerEpochsMjd = new ArrayList<>();

    final SiteList sites = new SiteList();
    final List<Double> meanEpochsMjd = new ArrayList<>();
    final ParameterList estimates = new ParameterList();
    final ParameterList apriori = new ParameterList();
    final ParameterList normalVector = new ParameterList();
    String database;

    /** The agency that made the file. */
    Optional<String> agency = Optional.empty();

    double varianceFactor = 1;
    MatrixBlock covariance;
    MatrixBlock constraints;
    MatrixBlock normalMatrix;

    /** Even if they were passed over. */
    boolean listsNormalEquations;

    double headerMjd(int index) {
        return index < headerEpochsMjd.size() ? headerEpochsMjd.get(index) : Double.NaN;
    }

    boolean hasEstimates() {
        return !estimates.stations().isEmpty();
    }

    boolean hasCovariance() {
        return covariance != null && covariance.isWhole() && hasEstimates();
    }

    boolean hasNormalEquations() {
        boolean whole = normalMatrix != null && normalMatrix.isWhole() && normalVector.isWhole();
        return whole
                && normalVector.size() > 0
                && !normalParameters().stations().isEmpty();
    }

    /** The block that says which index of the normal equations is which parameter. Solve's right side has no labels. */
    ParameterList normalParameters() {
        return normalVector.stations().isEmpty() ? apriori : normalVector;
    }

    /** Likewise for the constraints. */
    ParameterList constrainedParameters() {
        return apriori.size() > 0 ? apriori : estimates;
    }

    /** The epoch of the positions, unless it lies outside the data, as that of a frame does. NaN if there is none. */
    double epochMjd(ParameterList block) {
        double ofPositions =
                median(block.stations().stream().map(Coordinates::key).mapToDouble(ParameterList.Key::epochMjd));
        double start = headerMjd(1);
        double end = headerMjd(2);
        double ofData = median(meanEpochsMjd.stream().mapToDouble(Double::doubleValue));
        ofData = Double.isNaN(ofData) ? (start + end) / 2 : ofData;
        boolean inside = ofPositions >= start - 1 && ofPositions <= end + 1;
        boolean ofFrame = Math.abs(ofPositions - ofData) > 1 && (!inside || block.hasVelocities());
        return Double.isNaN(ofPositions) || ofFrame ? ofData : ofPositions;
    }

    private static double median(DoubleStream epochs) {
        double[] known = epochs.filter(Double::isFinite).sorted().toArray();
        return known.length == 0 ? Double.NaN : known[known.length / 2];
    }
}
