package org.isowatch.analytics.trend;

/** The year's and the day's cycles, for a building whose temperature is not known. */
record SeasonalModel(long[] times) implements EnvironmentModel {
  static final long DAY = 86_400;
  static final long NEARLY_A_YEAR = 330 * DAY;
  private static final double YEAR = 365.2422 * DAY;

  @Override
  public double[] termsAt(int point) {
    double year = 2 * Math.PI * times[point] / YEAR;
    double day = 2 * Math.PI * times[point] / DAY;
    return new double[] {
      1,
      Math.sin(year),
      Math.cos(year),
      Math.sin(2 * year),
      Math.cos(2 * year),
      Math.sin(day),
      Math.cos(day)
    };
  }

  @Override
  public double extrapolationAt(int point) {
    return 0;
  }

  @Override
  public boolean isFreezingAt(int point) {
    return false;
  }

  @Override
  public double warmSlope(double[] factors) {
    return 0;
  }
}
