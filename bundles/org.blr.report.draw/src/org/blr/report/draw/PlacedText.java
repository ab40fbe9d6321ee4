package org.blr.report.draw;

/** Text, and the box that it fills. */
public record PlacedText(String text, Box box) {}
