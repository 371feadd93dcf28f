package org.isowatch.dashboard.report;

import org.isowatch.core.assessment.BearingResult;
import org.isowatch.core.assessment.BearingResult.Figure;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Unit;

/** What a bearing is judged by in one event, and so what a plan of the bearings can show. */
enum BearingDemand {
  DISPLACEMENT(Unit.MILLIMETRE),
  SHEAR_STRAIN(Unit.PER_CENT),
  OVERLAP(Unit.PER_CENT),
  UPLIFT(Unit.KILONEWTON),
  COMPRESSION(Unit.KILONEWTON);

  final Unit unit;

  BearingDemand(Unit unit) {
    this.unit = unit;
  }

  Figure of(BearingResult bearing) {
    return switch (this) {
      case DISPLACEMENT -> bearing.displacement();
      case SHEAR_STRAIN -> bearing.shearStrain();
      case OVERLAP -> bearing.leastOverlap();
      case UPLIFT -> bearing.leastAxialLoad();
      case COMPRESSION -> bearing.greatestAxialLoad();
    };
  }

  /** Whether data was lost, so that the bearing may have come nearer its limit. */
  boolean mayBeWorse(BearingResult bearing) {
    return (this == UPLIFT || this == COMPRESSION) ? bearing.loadsAtLeast() : bearing.atLeast();
  }

  /** Whether a lower value is the worse. */
  boolean isMinimum() {
    return this == OVERLAP || this == UPLIFT;
  }

  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
