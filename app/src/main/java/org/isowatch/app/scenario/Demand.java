package org.isowatch.app.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.building.Superstructure;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.LayerResponse;
import org.isowatch.ingest.simulate.ResponsePeaks;
import org.isowatch.ingest.simulate.TimeHistory;
import org.jspecify.annotations.Nullable;

/**
 * One peak of one run of the model, against its limit. Both are SI.
 *
 * @param limit NaN if there is none
 */
record Demand(CheckKind kind, String where, double value, double limit, LimitOrigin origin) {
  /** The accidental eccentricity of the mass, as a share of the plan's size. */
  private static final double ECCENTRICITY = 0.05;

  /** Whose rules a peak is judged by. */
  enum Rules {
    /** Design displacements lie along a principal direction, and drift counts times ν (6.2.5). */
    DESIGN,
    /** As in an assessment: every displacement is a resultant, and drift counts in full. */
    MONITORING
  }

  double ratio() {
    return value / limit;
  }

  static ResponsePeaks run(Building building, GroundMotion ground) {
    return TimeHistory.of(building, ground, worseEccentricity(building));
  }

  /** Runs the model, and judges it as an assessment would. */
  static List<Demand> asMonitored(Building building, GroundMotion ground) {
    return allOf(building, run(building, ground), Rules.MONITORING);
  }

  /** To the side on which it adds to that of the lowest layer's bearings. */
  private static double worseEccentricity(Building building) {
    double moment = 0;
    for (IsolationLayer layer : building.isolation().stream().limit(1).toList()) {
      for (BearingGroup group : layer.bearings()) {
        double stiffness = group.forceLaw().effectiveStiffness(layer.designDisplacement());
        for (Point place : group.positions()) {
          moment +=
              stiffness
                  * (place.x() * building.plan().sizeX() + place.y() * building.plan().sizeY());
        }
      }
    }
    return moment > 0 ? -ECCENTRICITY : ECCENTRICITY;
  }

  /** In an order that depends on the building alone. */
  static List<Demand> allOf(Building building, ResponsePeaks peaks, Rules rules) {
    List<Demand> demands = new ArrayList<>();
    for (int layer = 0; layer < building.isolation().size(); layer++) {
      IsolationLayer each = building.isolation().get(layer);
      demands.addAll(ofLayer(each, peaks.layer(layer), rules));
      for (BearingGroup group : each.bearings()) {
        demands.addAll(ofGroup(group, each.name(), building.loadAtRest(each), peaks.layer(layer)));
      }
    }
    Superstructure storeys = building.superstructure();
    double driftLimit =
        storeys.driftLimit() / (rules == Rules.DESIGN ? Verdict.DRIFT_REDUCTION : 1);
    for (int index = 1; index < building.levels().size(); index++) {
      Level level = building.levels().get(index);
      if (building.layerUnder(index).isEmpty()) {
        String span = building.levels().get(index - 1).id() + "–" + level.id();
        demands.add(
            new Demand(
                CheckKind.STOREY_DRIFT,
                span,
                peaks.drift(index),
                driftLimit,
                storeys.driftLimitOrigin()));
      }
      demands.add(
          given(
              CheckKind.FLOOR_ACCELERATION,
              level.id(),
              peaks.acceleration(index),
              building.accelerationLimit(index)));
      if (level.shearLimit() != null) {
        demands.add(
            given(CheckKind.STOREY_SHEAR, level.id(), peaks.shear(index), level.shearLimit()));
      }
    }
    demands.sort(Comparator.comparing(Demand::kind));
    return demands;
  }

  private static List<Demand> ofLayer(IsolationLayer layer, LayerResponse peaks, Rules rules) {
    ToDoubleFunction<LayerResponse.Displacement> size =
        rules == Rules.DESIGN
            ? LayerResponse.Displacement::principal
            : LayerResponse.Displacement::resultant;
    String name = layer.name();
    return List.of(
        given(
            CheckKind.ISOLATOR_DISPLACEMENT,
            name,
            size.applyAsDouble(peaks.centre()),
            layer.designDisplacement()),
        new Demand(
            CheckKind.BEARING_DISPLACEMENT,
            name,
            size.applyAsDouble(peaks.worstBearing()),
            layer.totalDesignDisplacement(),
            layer.originOf(IsolationLayer.Default.TOTAL_DESIGN_DISPLACEMENT)),
        new Demand(
            CheckKind.BEARING_CAPACITY,
            name,
            peaks.worstBearing().resultant(),
            layer.capacity(),
            layer.originOf(IsolationLayer.Default.CAPACITY)),
        given(
            CheckKind.MOAT_CLEARANCE, name, peaks.worstCorner().resultant(), layer.moatClearance()),
        new Demand(CheckKind.UPLIFT, name, 1 - peaks.leastLoadShare(), 1, LimitOrigin.CODE));
  }

  private static List<Demand> ofGroup(
      BearingGroup group, String layer, double loadAtRest, LayerResponse peaks) {
    List<Demand> demands = new ArrayList<>();
    RubberGeometry rubber = group.rubber();
    if (rubber != null) {
      double moved = peaks.displacement(group);
      Limit strain = rubber.shearStrainLimit();
      Limit overlap = rubber.leastOverlap();
      demands.add(
          new Demand(
              CheckKind.SHEAR_STRAIN,
              layer,
              rubber.shearStrain(moved),
              strain.value(),
              strain.origin()));
      demands.add(
          new Demand(
              CheckKind.OVERLAP,
              layer,
              1 - rubber.overlap(moved),
              1 - overlap.value(),
              overlap.origin()));
    }
    if (group.axialCapacity() != null) {
      demands.add(
          given(
              CheckKind.AXIAL_LOAD,
              layer,
              loadAtRest * peaks.greatestLoadShare(group),
              group.axialCapacity()));
    }
    return demands;
  }

  private static Demand given(CheckKind kind, String where, double value, @Nullable Double limit) {
    return new Demand(
        kind, where, value, Objects.requireNonNullElse(limit, Double.NaN), LimitOrigin.DESIGNER);
  }
}
