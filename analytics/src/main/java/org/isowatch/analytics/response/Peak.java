package org.isowatch.analytics.response;

/** The largest value that something has reached, and whether data was lost on the way. */
final class Peak {
  private double value = Double.NaN;
  private boolean incomplete;

  /** NaN means that nothing is known at this moment. */
  void observe(double now, boolean complete) {
    incomplete |= !complete || Double.isNaN(now);
    if (now > value || Double.isNaN(value)) {
      value = now;
    }
  }

  void markIncomplete() {
    incomplete = true;
  }

  /** NaN if nothing was ever known. */
  double value() {
    return value;
  }

  boolean isIncomplete() {
    return incomplete || Double.isNaN(value);
  }
}
