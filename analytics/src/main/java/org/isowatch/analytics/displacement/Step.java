package org.isowatch.analytics.displacement;

/** A full interval, with the sensors' noise as it was known at its end. */
record Step(Interval interval, SensorNoise noise) {}
