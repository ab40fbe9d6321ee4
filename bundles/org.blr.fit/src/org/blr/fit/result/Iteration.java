package org.blr.fit.result;

/** The parameters after one step of a fit, and what they cost. */
public record Iteration(double[] values, double cost) {}
