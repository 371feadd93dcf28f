package org.isowatch.analytics.assessment;

import org.isowatch.analytics.demand.Demands;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.spectra.Signals;

/**
 * The final drift of a span of storeys. Their flexibility is first measured from the record, in the
 * band where integration can be trusted, so that the answer owes nothing to a guessed period.
 */
final class StoreyDrift {
  /** Above this frequency, Hz, tilt and noise add little to twice-integrated acceleration. */
  private static final double TRUSTED_ABOVE = 0.2;

  private static final double FITTED_LAW_ERROR = 0.05;

  /** A fit further than this factor from the expected flexibility is noise. */
  private static final double PLAUSIBLE = 20;

  private StoreyDrift() {}

  static void observe(AlignedRecord record, Demands.Drift drift) {
    Span span = drift.sensors().span();
    SpanHistory measured = SpanHistory.of(record, span, SpanHistory.Detail.FORCES);
    double flexibility = flexibility(measured);
    boolean fitted =
        measured.isSwayComplete() && flexibility > 1 / PLAUSIBLE && flexibility < PLAUSIBLE;
    Span best = fitted ? span.withLaw(span.law().times(1 / flexibility), FITTED_LAW_ERROR) : span;
    SpanHistory history = SpanHistory.of(record, best, SpanHistory.Detail.DISPLACEMENT);
    for (int row = 0; row < history.length(); row++) {
      drift.observe(history.motionAt(row), history.isSwayComplete());
    }
  }

  /** The least-squares slope of integrated drift on expected drift. */
  private static double flexibility(SpanHistory history) {
    double products = 0;
    double squares = 0;
    for (int axis = 0; axis < Axes.TWIST; axis++) {
      double[] integrated =
          Signals.highPassedIntegral(
              history.relativeAcceleration[axis], history.rate, TRUSTED_ABOVE, 2);
      double[] expected =
          Signals.highPassedIntegral(history.force[axis], history.rate, TRUSTED_ABOVE, 0);
      for (int row = 0; row < expected.length; row++) {
        products += integrated[row] * expected[row];
        squares += expected[row] * expected[row];
      }
    }
    return products / squares;
  }
}
