package org.isowatch.analytics.demand;

/**
 * The largest value that something has reached. Once data has been lost it is told as "at least",
 * and is then the largest of the lower bounds, so that it does not exceed the truth.
 */
public final class Peak {
  private double best = Double.NaN;
  private double least = Double.NaN;
  private boolean incomplete;
  private double sure = 1;

  /** Takes an estimate and a bound under it. NaN means that nothing is known at this moment. */
  public void observe(double estimate, double lowerBound, boolean complete) {
    incomplete |= !complete || Double.isNaN(estimate);
    best = larger(best, complete ? estimate : lowerBound);
    least = larger(least, lowerBound);
  }

  private static double larger(double sofar, double now) {
    return now > sofar || Double.isNaN(sofar) ? now : sofar;
  }

  /** For when all that was seen so far turns out to be wrong. */
  void forget() {
    best = Double.NaN;
    least = Double.NaN;
  }

  /** From now on only this share of the lower bounds is sure. */
  void markIncomplete(double share) {
    sure = Math.min(sure, share);
    incomplete = true;
  }

  /** A peak that has seen nothing, and is as much in doubt as this one. */
  public Peak blank() {
    Peak blank = new Peak();
    blank.incomplete = incomplete;
    blank.sure = sure;
    return blank;
  }

  /** NaN if nothing was ever known. */
  public double value() {
    return incomplete ? sure * least : best;
  }

  /**
   * What the sound part of the data showed. A later loss must not take back a limit that it
   * reached.
   */
  double likely() {
    return best;
  }

  public boolean isIncomplete() {
    return incomplete || Double.isNaN(best);
  }
}
