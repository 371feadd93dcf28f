package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/**
 * The things that are compared with a limit, and the clause that calls for each limit, if one does.
 */
public enum CheckKind {
  ISOLATOR_DISPLACEMENT(Unit.METRE, "SN KR 20-03:2025, 3.34"),
  BEARING_DISPLACEMENT(Unit.METRE, "SN KR 20-03:2025, 3.29"),
  BEARING_CAPACITY(Unit.METRE, ""),
  MOAT_CLEARANCE(Unit.METRE, "SN KR 20-03:2025, 6.3.23"),
  STOREY_DRIFT(Unit.PER_CENT, "SN KR 20-03:2025, 6.2.5"),
  FLOOR_ACCELERATION(Unit.METRE_PER_SECOND_SQUARED, ""),
  STOREY_SHEAR(Unit.NEWTON, "School retrofit conditions, (3-5), (3-6)"),
  /** How far the measured stiffness is from the specified, either way, as a share of it. */
  STIFFNESS(Unit.PER_CENT, ""),
  VERTICAL_ACCELERATION(Unit.METRE_PER_SECOND_SQUARED, ""),
  /** The share of its load at rest that a bearing lost. It lifts, or is in tension, at one. */
  UPLIFT(Unit.PER_CENT, "SN KR 20-03:2025, 5.2.9"),
  /** How far the measured damping is from the specified, either way, as a share of critical. */
  @ApiStatus.Internal
  DAMPING(Unit.PER_CENT, ""),
  /** A rubber bearing's displacement over the thickness of its rubber. */
  @ApiStatus.Internal
  SHEAR_STRAIN(Unit.PER_CENT, ""),
  /** The share of a rubber bearing's area that its top and bottom no longer have in common. */
  @ApiStatus.Internal
  OVERLAP(Unit.PER_CENT, ""),
  @ApiStatus.Internal
  AXIAL_LOAD(Unit.NEWTON, ""),
  @ApiStatus.Internal
  RESIDUAL_OFFSET(Unit.METRE, "");

  private final Unit unit;
  private final String clause;

  CheckKind(Unit unit, String clause) {
    this.unit = unit;
    this.clause = clause;
  }

  /** Empty if no clause sets or defines such a limit. */
  public String clause() {
    return clause;
  }

  /** The same for one limit. No clause stands behind ours, or behind a drift limit of one's own. */
  @ApiStatus.Internal
  public String clauseFor(LimitOrigin origin) {
    boolean own =
        origin == LimitOrigin.ASSUMED || (this == STOREY_DRIFT && origin != LimitOrigin.CODE);
    return own ? "" : clause;
  }

  /** Whether it is a departure either way from a specified property, and not a peak. */
  @ApiStatus.Internal
  public boolean hasTolerance() {
    return this == STIFFNESS || this == DAMPING;
  }

  /** The SI unit of values in documents; "1" for a ratio. */
  public String siUnit() {
    return unit == Unit.PER_CENT ? "1" : unit.symbol();
  }

  /** The unit in which engineers read such a value. */
  public Unit displayUnit() {
    return switch (unit) {
      case METRE -> Unit.MILLIMETRE;
      case METRE_PER_SECOND_SQUARED -> Unit.G;
      case NEWTON -> Unit.KILONEWTON;
      default -> unit;
    };
  }

  @JsonValue
  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
