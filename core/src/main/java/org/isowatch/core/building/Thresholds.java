package org.isowatch.core.building;

/** The shares of a limit at which alerts rise. */
public record Thresholds(double watch, double warning, double alarm) {
  public static final Thresholds DEFAULT = new Thresholds(0.5, 0.8, 1.0);

  public Severity severityOf(double ratio) {
    if (ratio >= alarm) {
      return Severity.ALARM;
    }
    if (ratio >= warning) {
      return Severity.WARNING;
    }
    return ratio >= watch ? Severity.WATCH : Severity.NONE;
  }
}
