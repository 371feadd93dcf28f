package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;

/** A priority for inspection, from lowest to highest. Never a permit to occupy. */
public enum Verdict {
  OK,
  UNKNOWN,
  INSPECT,
  URGENT;

  /** ν of 6.2.5: the drift limit over it is the most that the design earthquake may cause. */
  public static final double DRIFT_REDUCTION = 0.25;

  /** The verdict that one check's value alone would give. The rule is ours; no standard sets it. */
  public static Verdict of(Check check) {
    double urgentFrom =
        switch (check.name()) {
          case BEARING_CAPACITY, MOAT_CLEARANCE, STOREY_SHEAR, SHEAR_STRAIN, OVERLAP, AXIAL_LOAD ->
              1;
          case STOREY_DRIFT -> 1 / DRIFT_REDUCTION;
          case ISOLATOR_DISPLACEMENT,
              BEARING_DISPLACEMENT,
              FLOOR_ACCELERATION,
              STIFFNESS,
              DAMPING,
              RESIDUAL_OFFSET,
              VERTICAL_ACCELERATION,
              UPLIFT ->
              Double.POSITIVE_INFINITY;
        };
    if (check.ratio() >= urgentFrom) {
      return URGENT;
    }
    // A warning threshold set above the limit must not hide that the limit was passed.
    return check.level().exceeds(Severity.WATCH) || check.ratio() >= 1 ? INSPECT : OK;
  }

  @JsonValue
  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
