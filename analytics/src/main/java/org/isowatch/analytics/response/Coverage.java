package org.isowatch.analytics.response;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.text.Language;

/**
 * What a building's sensors can and cannot see when all of them work.
 *
 * @param checks the checks that they allow, each with its limit and no value yet
 * @param notMonitored the rest, in sentences
 */
public record Coverage(List<Check> checks, List<String> notMonitored) {

  /** For the building's newest instruments. */
  public static Coverage of(Building building) {
    Floors floors = new Floors(new Station(building.asOf(Instant.MAX)));
    Demands demands = new Demands(floors);
    return new Coverage(
        demands.checks(), Sentence.allIn(Language.ENGLISH, blindSpots(floors, demands)));
  }

  static List<Sentence> blindSpots(Floors floors, Demands demands) {
    Building building = floors.station().building();
    List<Sentence> spots = new ArrayList<>();
    for (LayerPeaks layer : demands.layers()) {
      if (!layer.sensors.isMonitored()) {
        spots.add(Sentence.of("unmonitored.layer", layer.layer.name()));
        continue;
      }
      if (!layer.sensors.isShearMeasured()) {
        spots.add(Sentence.of("unmonitored.shear", layer.layer.name()));
      }
      if (!layer.seesTwist()) {
        spots.add(Sentence.of("unmonitored.twist", layer.layer.name()));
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
            spots.add(Sentence.of("unmonitored.direction", String.join(", ", levels), azimuth)));
    if (!bare.isEmpty()) {
      spots.add(Sentence.of("unmonitored.levels", String.join(", ", bare)));
    }
    Set<CheckKind> made = demands.checks().stream().map(Check::name).collect(Collectors.toSet());
    if (!made.contains(CheckKind.STOREY_DRIFT)) {
      spots.add(Sentence.of("unmonitored.drift"));
    }
    if (!made.contains(CheckKind.FLOOR_ACCELERATION)) {
      spots.add(Sentence.of("unmonitored.acceleration-limit"));
    }
    return spots;
  }
}
