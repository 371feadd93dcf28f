package org.isowatch.analytics.trend;

/** What moves a frequency from outside: temperature where it is known, and else the calendar. */
interface EnvironmentModel {

  /** The terms of the regression at a point of the series; NaN among them if they are not known. */
  double[] termsAt(int point);

  /** How far the temperature at a point lies outside what the baseline saw, °C. */
  double extrapolationAt(int point);

  /** Whether the building may be frozen, when frequencies scatter far more. */
  boolean isFreezingAt(int point);

  /** The size of the regression's slope at the warm end, per °C, given the factors of its terms. */
  double warmSlope(double[] factors);
}
