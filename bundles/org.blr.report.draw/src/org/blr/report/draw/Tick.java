package org.blr.report.draw;

/** A labelled place on an axis. */
public record Tick(double value, String label) {}
