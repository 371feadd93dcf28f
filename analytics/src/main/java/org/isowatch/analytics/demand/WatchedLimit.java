package org.isowatch.analytics.demand;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.jspecify.annotations.Nullable;

/**
 * A limit, and the peak that is compared with it.
 *
 * @param measure gives the check's value from the peak, and rises with it
 * @param bearing the name of the one that reached the peak, if that is known
 * @param atCentre the layer's centre stands in for a bearing or a corner
 */
record WatchedLimit(
    CheckKind kind,
    String where,
    Peak peak,
    Limit limit,
    DoubleUnaryOperator measure,
    Supplier<@Nullable String> bearing,
    boolean atCentre) {

  WatchedLimit(CheckKind kind, String where, Peak peak, Limit limit, boolean atCentre) {
    this(kind, where, peak, limit, value -> value, () -> null, atCentre);
  }

  /**
   * Thresholds divide the way from rest to the limit. Else a bearing whose weight takes most of its
   * axial capacity would warn at every tremor.
   */
  Severity severity(Thresholds thresholds) {
    double atRest = measure.applyAsDouble(0);
    return atRest >= limit.value()
        ? Severity.ALARM
        : thresholds.severityOf(
            (measure.applyAsDouble(peak.likely()) - atRest) / (limit.value() - atRest));
  }

  Check check(double peakValue, Thresholds thresholds) {
    return new Check(
        kind,
        where,
        measure.applyAsDouble(peakValue),
        limit.value(),
        severity(thresholds),
        peak.isIncomplete(),
        limit.origin(),
        kind.clauseFor(limit.origin()),
        bearing.get(),
        atCentre);
  }
}
