package org.isowatch.core.assessment;

/** The peak drift between consecutive instrumented levels, over the height between them. */
public record DriftResult(String from, String to, double peakRatio) {}
