package org.isowatch.analytics.demand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.RigidFit;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.text.LocalisedText;

/** What a building's sensors cannot see, even when all of them work. */
public final class BlindSpots {
  private BlindSpots() {}

  public static List<LocalisedText> of(Floors floors, Demands demands) {
    Building building = floors.layout().building();
    List<LocalisedText> spots = new ArrayList<>();
    for (LayerPeaks layer : demands.layers()) {
      if (!layer.sensors.isMonitored()) {
        spots.add(LocalisedText.of("unmonitored.layer", layer.layer.name()));
        continue;
      }
      if (!layer.sensors.isShearMeasured()) {
        spots.add(LocalisedText.of("unmonitored.shear", layer.layer.name()));
      }
      if (!layer.seesLoads() || !layer.loads.seesVertical()) {
        spots.add(LocalisedText.of("unmonitored.uplift", layer.layer.name()));
      }
      if (!layer.seesTwist()) {
        spots.add(LocalisedText.of("unmonitored.twist", layer.layer.name()));
      }
      if (layer.groups.stream().anyMatch(each -> each.group.axialCapacity() != null)
          && !(layer.seesLoads() && layer.loads.seesVertical())) {
        spots.add(LocalisedText.of("unmonitored.axial-load", layer.layer.name()));
      }
      if (layer.layer.residualOffsetLimit() != null && layer.gaugedDirections() < 2) {
        String key =
            layer.gaugedDirections() == 0
                ? "unmonitored.residual-offset"
                : "unmonitored.residual-offset-across";
        spots.add(LocalisedText.of(key, layer.layer.name()));
      }
    }
    Map<String, List<String>> oneWay = new LinkedHashMap<>();
    List<String> bare = new ArrayList<>();
    for (int level = 0; level < building.levels().size(); level++) {
      RigidFit fit = floors.accelerometersOn(level).intended();
      if (fit.directions() == 0) {
        bare.add(demands.idOf(level));
      } else if (fit.directions() == 1) {
        double azimuth = building.plan().azimuthOf(fit.axis());
        oneWay
            .computeIfAbsent(
                Long.toString(Math.floorMod(Math.round(azimuth), 180L)), key -> new ArrayList<>())
            .add(demands.idOf(level));
      }
    }
    oneWay.forEach(
        (azimuth, levels) ->
            spots.add(
                LocalisedText.of("unmonitored.direction", String.join(", ", levels), azimuth)));
    if (!bare.isEmpty()) {
      spots.add(LocalisedText.of("unmonitored.levels", String.join(", ", bare)));
    }
    Set<CheckKind> made = demands.checks().stream().map(Check::name).collect(Collectors.toSet());
    if (!made.contains(CheckKind.STOREY_DRIFT)) {
      spots.add(LocalisedText.of("unmonitored.drift"));
    }
    if (floors.verticals().instrumentedLevels().length == 0) {
      spots.add(LocalisedText.of("unmonitored.vertical"));
    }
    if (demands.drifts().stream().anyMatch(drift -> !drift.sensors().seesRocking())) {
      spots.add(LocalisedText.of("unmonitored.rocking"));
    }
    if (floors.layout().instrumentedLevels().length < 2) {
      spots.add(LocalisedText.of("unmonitored.tilt"));
    }
    for (Demands.Drift drift : demands.drifts()) {
      if (drift.sensors().mixesTwistWithDrift()) {
        Span span = drift.sensors().span();
        spots.add(
            LocalisedText.of(
                "unmonitored.yield", demands.idOf(span.lower()), demands.idOf(span.upper())));
      }
    }
    if (!made.contains(CheckKind.FLOOR_ACCELERATION)) {
      spots.add(LocalisedText.of("unmonitored.acceleration-limit"));
    }
    return spots;
  }
}
