package org.blr.fit;

/** Receives the derivatives of a model's variance. */
@FunctionalInterface
public interface Derivatives {
    /** Adds to the derivative with respect to the parameter at this index, in mm² per unit of the parameter. */
    void add(int parameter, double derivative);
}
