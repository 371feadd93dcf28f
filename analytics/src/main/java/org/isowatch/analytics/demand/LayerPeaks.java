package org.isowatch.analytics.demand;

import java.util.List;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.displacement.SpanSensors;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Point;
import org.jspecify.annotations.Nullable;

/** The peaks of one isolation layer: at the centre, the worst bearing and the worst corner. */
public final class LayerPeaks {
  public final IsolationLayer layer;
  public final SpanSensors sensors;
  public final Peak centre = new Peak();
  final Peak bearing = new Peak();
  public final Peak corner = new Peak();

  private final List<Point> bearingPoints;
  private final List<Point> corners;

  LayerPeaks(Floors floors, IsolationLayer layer) {
    Building building = floors.layout().building();
    this.layer = layer;
    this.sensors = new SpanSensors(floors, Span.across(building, layer));
    this.bearingPoints = layer.bearingPoints(building.plan());
    this.corners = building.plan().corners();
  }

  /** A null motion means that the layer is out of sight. */
  public void observe(@Nullable PlanMotion motion, boolean swayComplete, boolean twistComplete) {
    centre.observe(motion == null ? Double.NaN : motion.atCentre(), swayComplete);
    bearing.observe(
        motion == null ? Double.NaN : motion.atWorstOf(bearingPoints),
        swayComplete && twistComplete);
    corner.observe(
        motion == null ? Double.NaN : motion.atWorstOf(corners), swayComplete && twistComplete);
  }

  public boolean seesTwist() {
    return sensors.isIntended(Axes.TWIST);
  }

  /** At the worst bearing; unknown without twist. */
  public double worstBearing() {
    return seesTwist() ? bearing.value() : Double.NaN;
  }
}
