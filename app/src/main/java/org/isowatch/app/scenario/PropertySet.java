package org.isowatch.app.scenario;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.EnumMap;
import java.util.Map;
import org.isowatch.core.building.Bound;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/** Which properties of the isolation a run takes. */
public enum PropertySet {
  SPECIFIED,
  LOWER_BOUND,
  UPPER_BOUND,
  MONITORED;

  /** The building with each set that it has. */
  static Map<PropertySet, Building> variantsOf(
      Building building, @Nullable MonitoredProperties monitored) {
    Map<PropertySet, Building> variants = new EnumMap<>(PropertySet.class);
    variants.put(SPECIFIED, building);
    if (building.isolation().stream().anyMatch(IsolationLayer::hasBounds)) {
      variants.put(LOWER_BOUND, building.at(Bound.LOWER));
      variants.put(UPPER_BOUND, building.at(Bound.UPPER));
    }
    if (monitored != null) {
      variants.put(MONITORED, monitored.appliedTo(building));
    }
    return variants;
  }

  @JsonValue
  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
