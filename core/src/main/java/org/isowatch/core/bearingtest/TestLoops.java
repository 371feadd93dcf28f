package org.isowatch.core.bearingtest;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A test with the loops that it was measured on.
 *
 * @param loops one for each of the test's cycles; none if the test was read from its JSON
 */
public record TestLoops(BearingTest test, List<Loop> loops) {

  /** A cycle's samples, in m and N. The last is joined to the first. */
  public record Loop(double[] displacement, double[] force) {

    /** Midway between its extremes: the load cell's offset, if the loop is symmetric. */
    public double middleForce() {
      DoubleSummaryStatistics all = DoubleStream.of(force).summaryStatistics();
      return (all.getMin() + all.getMax()) / 2;
    }
  }
}
