package org.isowatch.analytics.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isowatch.analytics.demand.Demands;
import org.isowatch.analytics.displacement.Doubts;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.displacement.SpanEstimate;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Point;

/** The final analysis of a span of storeys: its drift, whether it yielded, and its worst storey. */
final class DriftAnalysis {
  /** Plastic drift counts from this share of the elastic drift of the most strained storey. */
  private static final double LEAST_PLASTIC = 0.3;

  private final AlignedRecord record;
  private final Floors floors;
  private final Demands.Drift drift;
  private final Span span;
  private final List<Level> levels;
  private final SpanEstimate estimate;

  /** The peaks of the span's elastic and plastic drift before any data was lost, m. */
  private double elastic;

  private double plastic;
  private double worstStorey;

  /** Works out the span's history, and tells its peak. */
  DriftAnalysis(AlignedRecord record, Floors floors, Demands.Drift drift, SpanEstimate.Rows rows) {
    this.record = record;
    this.floors = floors;
    this.drift = drift;
    this.span = drift.sensors().span();
    this.levels = record.layout().building().levels();
    this.estimate = rows.estimate(record.hasQuietBaseline(), record.largestOffsetChange());
    double elasticShare = concentration() / drift.sensors().height();
    double plasticShare = 1 / storeys().mapToDouble(this::heightUnder).min().orElseThrow();
    double[][] path = estimate.displacement();
    for (int row = 0; row < record.rows().size(); row++) {
      drift.observe(estimate.motionAt(row), estimate.doubtsAt(row));
      if (!estimate.doubtsAt(row).isSwayComplete()) {
        continue;
      }
      double first = estimate.plastic(0, row);
      double second = estimate.plastic(1, row);
      elastic = Math.max(elastic, new Point(path[0][row] - first, path[1][row] - second).length());
      plastic = Math.max(plastic, new Point(first, second).length());
      worstStorey =
          Math.max(
              worstStorey,
              new Point(
                      (path[0][row] - first) * elasticShare + first * plasticShare,
                      (path[1][row] - second) * elasticShare + second * plasticShare)
                  .length());
    }
  }

  /** The levels on top of the span's storeys. */
  private IntStream storeys() {
    return IntStream.rangeClosed(span.lower() + 1, span.upper());
  }

  private double heightUnder(int level) {
    return levels.get(level).elevation() - levels.get(level - 1).elevation();
  }

  /** The lowest storey's elastic drift ratio over the span's, if they differ only in their load. */
  private double concentration() {
    double[] masses = record.layout().building().relativeMasses();
    IntToDoubleFunction carried = level -> Arrays.stream(masses, level, masses.length).sum();
    return carried.applyAsDouble(span.lower() + 1)
        * drift.sensors().height()
        / storeys().mapToDouble(level -> carried.applyAsDouble(level) * heightUnder(level)).sum();
  }

  DriftResult result() {
    String from = levels.get(span.lower()).id();
    String to = levels.get(span.upper()).id();
    boolean whole = !drift.peak().isIncomplete();
    double elasticRatio = elastic * concentration() / drift.sensors().height();
    boolean yielded =
        estimate.showsYield()
            && plastic > LEAST_PLASTIC * elasticRatio * heightUnder(span.lower() + 1);
    boolean judged = !drift.sensors().mixesTwistWithDrift() && (yielded || whole);
    ErrorBudget budget =
        whole
            ? Uncertainty.atWorstOf(estimate, floors.axes(), List.of(Point.CENTRE), true)
                .over(drift.sensors().height())
            : null;
    return new DriftResult(
        from,
        to,
        drift.peak().value(),
        budget == null ? Double.NaN : budget.total(),
        budget,
        judged || whole ? worstStorey : Double.NaN,
        judged ? !yielded : null,
        !judged ? Double.NaN : yielded ? Math.max(1, worstStorey / elasticRatio) : 1);
  }

  Doubts doubts() {
    return estimate.doubts();
  }

  /** The least ductility factor that the file gives a storey of the span; infinite for none. */
  double ductilityFactor() {
    return storeys()
        .mapToDouble(
            level ->
                Objects.requireNonNullElse(
                    levels.get(level).ductilityFactor(), Double.POSITIVE_INFINITY))
        .min()
        .orElseThrow();
  }
}
