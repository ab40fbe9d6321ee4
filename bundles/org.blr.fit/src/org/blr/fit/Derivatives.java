package org.blr.fit;

/**
 * Receives the derivatives of a model's variance.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface Derivatives {
    /**
     * Adds to one derivative.
     *
     * @param parameter the index of the parameter
     * @param derivative of the variance with respect to it, in mm² per unit of the parameter
     * @throws IndexOutOfBoundsException if the model has no such parameter
     */
    void add(int parameter, double derivative);
}
