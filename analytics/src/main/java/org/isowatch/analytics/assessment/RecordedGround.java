package org.isowatch.analytics.assessment;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isowatch.core.assessment.ModelComparison;
import org.isowatch.core.building.Building;
import org.jspecify.annotations.Nullable;

/**
 * The acceleration of a building's lowest level along the plan's axes, m/s², screened and without
 * offsets.
 *
 * @param unusable why it cannot drive a model, in which case there are no samples; else null
 */
public record RecordedGround(
    double[] x, double[] y, double rate, ModelComparison.@Nullable Absence unusable) {

  /** Where all the building's sensors lie along one axis, the ground is still along the other. */
  static RecordedGround of(Building building, AlignedRecord record, FloorMotions motions) {
    Set<String> monitored =
        IntStream.range(0, building.levels().size())
            .boxed()
            .flatMap(level -> motions.on(level, false).keySet().stream())
            .collect(Collectors.toSet());
    Map<String, double[]> components = motions.on(0, false);
    double[] x = components.get("x");
    double[] y = components.get("y");
    if (x != null && monitored.size() == 1) {
      y = new double[x.length];
    } else if (y != null && monitored.size() == 1) {
      x = new double[y.length];
    }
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
