package org.isowatch.core.design;

import java.util.List;

/**
 * A spectrum of another code, as a table. It is linear between rows, level before the first, and
 * keeps the last row's displacement beyond the last.
 *
 * @param rows at least two, by rising period
 */
public record TabulatedSpectrum(List<Row> rows) implements DesignSpectrum {

  /** A period, s, and its spectral acceleration at 5 % damping, m/s². */
  public record Row(double period, double acceleration) {}

  public TabulatedSpectrum {
    rows = List.copyOf(rows);
  }

  @Override
  public double corrected(double period, double correction) {
    return correction * interpolated(period);
  }

  private double interpolated(double period) {
    Row before = rows.get(0);
    if (period <= before.period()) {
      return before.acceleration();
    }
    for (Row after : rows) {
      if (period <= after.period()) {
        double share = (period - before.period()) / (after.period() - before.period());
        return before.acceleration() + share * (after.acceleration() - before.acceleration());
      }
      before = after;
    }
    return before.acceleration() * Math.pow(before.period() / period, 2);
  }

  @Override
  public double longestPeriod() {
    return rows.get(rows.size() - 1).period();
  }
}
