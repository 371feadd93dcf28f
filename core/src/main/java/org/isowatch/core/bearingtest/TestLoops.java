package org.isowatch.core.bearingtest;

import java.util.List;

/**
 * A test with the loops that it was measured on.
 *
 * @param loops one for each of the test's cycles
 */
public record TestLoops(BearingTest test, List<Loop> loops) {

  /** A cycle's samples, in m and N. The last is joined to the first. */
  public record Loop(double[] displacement, double[] force) {}
}
