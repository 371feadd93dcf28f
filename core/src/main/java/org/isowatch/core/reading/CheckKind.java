package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Unit;

/** The things that are compared with a limit, and where each limit comes from. */
public enum CheckKind {
  ISOLATOR_DISPLACEMENT(Unit.METRE, "SN KR 20-03:2025, 3.34"),
  BEARING_DISPLACEMENT(Unit.METRE, "SN KR 20-03:2025, 3.29, 8.8.7"),
  BEARING_CAPACITY(Unit.METRE, "SN KR 20-03:2025, 6.2.2"),
  MOAT_CLEARANCE(Unit.METRE, "SN KR 20-03:2025, 6.3.23"),
  STOREY_DRIFT(Unit.PER_CENT, "SN KR 20-03:2025, 6.2.5"),
  FLOOR_ACCELERATION(Unit.METRE_PER_SECOND_SQUARED, "SN KR 20-03:2025, 8.1.2, 8.7.3"),
  STOREY_SHEAR(Unit.NEWTON, "School retrofit conditions, (3-5), (3-6)"),
  /** How far the fitted stiffness is from the specified, either way, as a share of it. */
  STIFFNESS(Unit.PER_CENT, "isowatch, after SN KR 20-03:2025, 7.5.4"),
  VERTICAL_ACCELERATION(Unit.METRE_PER_SECOND_SQUARED, "SN KR 20-03:2025, 8.1.2, 8.7.3"),
  /** The share of its load at rest that a bearing lost. It lifts, or is in tension, at one. */
  UPLIFT(Unit.PER_CENT, "SN KR 20-03:2025, 5.2.9");

  private final Unit unit;
  private final String clause;

  CheckKind(Unit unit, String clause) {
    this.unit = unit;
    this.clause = clause;
  }

  public String clause() {
    return clause;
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
