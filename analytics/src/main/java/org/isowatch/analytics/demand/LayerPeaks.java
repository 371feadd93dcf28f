package org.isowatch.analytics.demand;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.displacement.Doubts;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.displacement.SpanMotion;
import org.isowatch.analytics.displacement.SpanSensors;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.core.building.BearingLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.PlacedBearing;
import org.isowatch.core.building.Point;
import org.jspecify.annotations.Nullable;

/** The peaks of one isolation layer: at the centre, the worst bearing and the worst corner. */
public final class LayerPeaks {
  public final IsolationLayer layer;
  public final SpanSensors sensors;
  public final Peak centre = new Peak();
  public final Peak bearing = new Peak();
  public final Peak corner = new Peak();

  public final List<PlacedBearing> bearings;
  public final BearingLoads loads;

  /** Of the groups that have rubber geometry or an axial capacity. */
  final List<GroupPeaks> groups;

  private final int gaugedDirections;
  private final List<Point> bearingPoints;
  private final List<Point> corners;
  private final boolean seesLoads;

  LayerPeaks(Floors floors, IsolationLayer layer) {
    Building building = floors.layout().building();
    this.layer = layer;
    this.sensors = new SpanSensors(floors, Span.across(building, layer));
    this.bearings = BearingLayout.of(layer, building.plan());
    this.loads = new BearingLoads(floors, layer, sensors.span(), bearings);
    this.groups =
        layer.bearings().stream()
            .filter(group -> group.rubber() != null || group.axialCapacity() != null)
            .map(group -> new GroupPeaks(group, bearings))
            .toList();
    this.gaugedDirections =
        (int)
            IntStream.range(0, Axes.TWIST)
                .filter(axis -> !Double.isNaN(sensors.gauge(axis)))
                .count();
    this.seesLoads = sensors.isMonitored() && sensors.isShearMeasured();
    this.bearingPoints = layer.bearingPoints(building.plan());
    this.corners = building.plan().corners();
  }

  /** A null motion means that the layer is out of sight. */
  public void observe(@Nullable SpanMotion motion, Doubts doubts) {
    if (motion == null) {
      Stream.of(centre, bearing, corner)
          .forEach(peak -> peak.observe(Double.NaN, Double.NaN, false));
      groups.forEach(group -> group.displacement.observe(Double.NaN, Double.NaN, false));
      return;
    }
    boolean complete = doubts.isSwayComplete() && doubts.isTwistComplete();
    centre.observe(motion.best().atCentre(), motion.least().atCentre(), doubts.isSwayComplete());
    bearing.observe(
        motion.best().atWorstOf(bearingPoints), motion.least().atWorstOf(bearingPoints), complete);
    corner.observe(motion.best().atWorstOf(corners), motion.least().atWorstOf(corners), complete);
    for (GroupPeaks group : groups) {
      group.observe(motion, complete);
    }
  }

  /** How many horizontal directions its displacement sensors are meant to see. */
  public int gaugedDirections() {
    return gaugedDirections;
  }

  /** Overturning needs the accelerations of more than one level. */
  public boolean seesLoads() {
    return seesLoads;
  }

  public boolean seesTwist() {
    return sensors.isIntended(Axes.TWIST);
  }

  /** At the worst bearing; unknown without twist. */
  public double worstBearing() {
    return seesTwist() ? bearing.value() : Double.NaN;
  }
}
