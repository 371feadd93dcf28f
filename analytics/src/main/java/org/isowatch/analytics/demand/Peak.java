package org.isowatch.analytics.demand;

/** The largest value that something has reached, and whether data was lost on the way. */
public final class Peak {
  private double value = Double.NaN;
  private boolean incomplete;

  /** NaN means that nothing is known at this moment. */
  public void observe(double now, boolean complete) {
    incomplete |= !complete || Double.isNaN(now);
    if (now > value || Double.isNaN(value)) {
      value = now;
    }
  }

  void markIncomplete() {
    incomplete = true;
  }

  /** NaN if nothing was ever known. */
  public double value() {
    return value;
  }

  public boolean isIncomplete() {
    return incomplete || Double.isNaN(value);
  }
}
