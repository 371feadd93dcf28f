package org.isowatch.analytics.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.IsolationLayer.Default;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.reading.CheckKind;

/** Lists the limits of a monitored isolation layer that its sensors can watch. */
final class LayerLimits {
  private final LayerPeaks peaks;
  private final List<WatchedLimit> limits = new ArrayList<>();

  private LayerLimits(LayerPeaks peaks) {
    this.peaks = peaks;
  }

  static List<WatchedLimit> of(LayerPeaks peaks) {
    LayerLimits found = new LayerLimits(peaks);
    found.addLayer();
    peaks.groups.forEach(found::addGroup);
    return found.limits;
  }

  private void addLayer() {
    IsolationLayer layer = peaks.layer;
    boolean atCentre = !peaks.seesTwist();
    add(CheckKind.ISOLATOR_DISPLACEMENT, peaks.centre, given(layer.designDisplacement()), false);
    if (peaks.seesTwist()) {
      LimitOrigin origin = layer.originOf(Default.TOTAL_DESIGN_DISPLACEMENT);
      Limit total = new Limit(layer.totalDesignDisplacement(), origin);
      add(CheckKind.BEARING_DISPLACEMENT, peaks.bearing, total, false);
    }
    Limit capacity = new Limit(layer.capacity(), layer.originOf(Default.CAPACITY));
    add(CheckKind.BEARING_CAPACITY, peaks.bearing, capacity, atCentre);
    Double moat = layer.moatClearance();
    if (moat != null) {
      add(CheckKind.MOAT_CLEARANCE, peaks.corner, given(moat), atCentre);
    }
    if (peaks.seesLoads()) {
      add(CheckKind.UPLIFT, peaks.loads.unloading, new Limit(1, LimitOrigin.CODE), false);
    }
  }

  private void addGroup(GroupPeaks group) {
    RubberGeometry rubber = group.group.rubber();
    if (rubber != null) {
      addRubber(CheckKind.SHEAR_STRAIN, group, rubber.shearStrainLimit(), rubber::shearStrain);
      Limit mayLose = new Limit(1 - rubber.leastOverlap().value(), rubber.leastOverlap().origin());
      addRubber(CheckKind.OVERLAP, group, mayLose, distance -> 1 - rubber.overlap(distance));
    }
    Double capacity = group.group.axialCapacity();
    if (capacity != null && peaks.seesLoads()) {
      double atRest = peaks.loads.atRest();
      limits.add(
          new WatchedLimit(
              CheckKind.AXIAL_LOAD,
              peaks.layer.name(),
              group.loading,
              given(capacity),
              gain -> (1 + gain) * atRest,
              group::heaviestBearing,
              false));
    }
  }

  private void addRubber(
      CheckKind kind, GroupPeaks group, Limit limit, DoubleUnaryOperator measure) {
    boolean atCentre = !peaks.seesTwist();
    limits.add(
        new WatchedLimit(
            kind,
            peaks.layer.name(),
            group.displacement,
            limit,
            measure,
            () -> atCentre ? null : group.furthestBearing(),
            atCentre));
  }

  private void add(CheckKind kind, Peak peak, Limit limit, boolean atCentre) {
    limits.add(new WatchedLimit(kind, peaks.layer.name(), peak, limit, atCentre));
  }

  private static Limit given(double value) {
    return new Limit(value, LimitOrigin.DESIGNER);
  }
}
