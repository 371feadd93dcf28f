package org.isowatch.storage.series;

/**
 * A value of one series. A roll-up also has the extremes of what it stands for; other points have
 * NaN.
 *
 * @param time see {@link Nanos}
 */
record SeriesPoint(String name, long time, double value, double least, double most) {}
