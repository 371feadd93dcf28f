package org.isowatch.analytics.displacement;

/** What may have happened beyond the usual errors, and how unlikely that is beforehand. */
enum Mishap {
  /** A sensor's offset stepped, or began to drift. */
  OFFSET_CHANGE(8, Integer.MAX_VALUE),
  /** It leapt, by far more than a tilt could give. */
  OFFSET_LEAP(12, Integer.MAX_VALUE),
  /** The sensors err several times more in shaking than was assumed so far. */
  MORE_NOISE(3, 3),
  /** A storey began to yield, or to yield three times as much as was assumed so far. */
  YIELD(3, 3),
  /** A storey yields so far that its shear says little of when it does. */
  FAILURE(8, 1),
  /** One level's sensors have been out of scale, or reversed, from the start. */
  WRONG_GAIN(8, 1);

  /** Minus the logarithm of its prior odds. */
  final double cost;

  /** How often one hypothesis can have it. */
  final int mostTimes;

  Mishap(double cost, int mostTimes) {
    this.mostTimes = mostTimes;
    this.cost = cost;
  }

  boolean movesOffset() {
    return this == OFFSET_CHANGE || this == OFFSET_LEAP;
  }
}
