package org.isowatch.core.building;

import org.isowatch.core.json.Json;

/** The kinds of bearing that the code covers. */
public enum BearingType {
  LOW_DAMPING_RUBBER,
  HIGH_DAMPING_RUBBER,
  LEAD_RUBBER,
  FLAT_SLIDER,
  FRICTION_PENDULUM;

  public boolean slides() {
    return this == FLAT_SLIDER || this == FRICTION_PENDULUM;
  }

  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
