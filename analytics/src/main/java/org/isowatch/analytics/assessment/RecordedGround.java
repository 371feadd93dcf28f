package org.isowatch.analytics.assessment;

import java.util.Map;
import org.isowatch.core.assessment.ModelComparison;
import org.jspecify.annotations.Nullable;

/**
 * The acceleration of a building's lowest level along the plan's axes, m/s², screened and without
 * offsets.
 *
 * @param unusable why it cannot drive a model, in which case there are no samples; else null
 */
public record RecordedGround(
    double[] x, double[] y, double rate, ModelComparison.@Nullable Absence unusable) {

  static RecordedGround of(AlignedRecord record, FloorMotions motions) {
    Map<String, double[]> components = motions.on(0, false);
    double[] x = components.get("x");
    double[] y = components.get("y");
    if (x == null || y == null) {
      return none(record, ModelComparison.Absence.GROUND_NOT_MONITORED);
    }
    boolean whole =
        FloorMotions.isWhole(x)
            && FloorMotions.isWhole(y)
            && record.hasQuietBaseline()
            && !record.isCutShort()
            && !record.isUnreliable();
    return whole
        ? new RecordedGround(x, y, record.rate(), null)
        : none(record, ModelComparison.Absence.GROUND_INCOMPLETE);
  }

  private static RecordedGround none(AlignedRecord record, ModelComparison.Absence reason) {
    return new RecordedGround(new double[0], new double[0], record.rate(), reason);
  }
}
