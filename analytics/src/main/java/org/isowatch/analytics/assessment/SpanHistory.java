package org.isowatch.analytics.assessment;

import java.util.stream.IntStream;
import org.isowatch.analytics.displacement.SpanEstimate;
import org.isowatch.analytics.displacement.SpanMotion;
import org.isowatch.analytics.floors.PlanMotion;
import org.jspecify.annotations.Nullable;

/** A layer's history with its displacement, by axis and then by row. */
final class SpanHistory {
  final double rate;
  final double[][] displacement;
  final double[][] upperAcceleration;
  final double[][] force;
  final SpanEstimate estimate;

  SpanHistory(LayerHistory measured, SpanEstimate estimate) {
    this.rate = measured.rate;
    this.upperAcceleration = measured.upperAcceleration;
    this.force = measured.force;
    this.estimate = estimate;
    this.displacement = estimate.displacement();
  }

  int length() {
    return force[0].length;
  }

  /** The horizontal resultant at the centre. */
  double swayAt(int row) {
    return Math.sqrt(
        displacement[0][row] * displacement[0][row] + displacement[1][row] * displacement[1][row]);
  }

  double peakSway() {
    return IntStream.range(0, length()).mapToDouble(this::swayAt).max().orElse(0);
  }

  /** Null where the span is out of sight. */
  @Nullable PlanMotion motionAt(int row) {
    SpanMotion motion = estimate.motionAt(row);
    return motion == null ? null : motion.given(estimate.doubts());
  }

  boolean isSwayComplete() {
    return estimate.doubts().isSwayComplete();
  }

  boolean isTwistComplete() {
    return estimate.doubts().isTwistComplete();
  }
}
