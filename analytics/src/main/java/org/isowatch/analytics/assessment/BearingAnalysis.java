package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.analytics.demand.LayerPeaks;
import org.isowatch.analytics.demand.Peak;
import org.isowatch.analytics.displacement.SpanMotion;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.assessment.BearingResult;
import org.isowatch.core.assessment.BearingResult.Figure;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.PlacedBearing;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.building.Upkeep;
import org.jspecify.annotations.Nullable;

/** Carries a layer's motion and axial loads to each of its bearings. */
final class BearingAnalysis {
  private final LayerPeaks peaks;
  private final SpanHistory history;
  private final Axes axes;
  private final Upkeep upkeep;

  /** For peaks that have taken the whole history. */
  BearingAnalysis(LayerPeaks peaks, SpanHistory history, Axes axes, Upkeep upkeep) {
    this.peaks = peaks;
    this.history = history;
    this.axes = axes;
    this.upkeep = upkeep;
  }

  List<BearingResult> results() {
    List<Peak> displacements = peakDisplacements();
    List<BearingResult> results = new ArrayList<>();
    for (int index = 0; index < displacements.size(); index++) {
      results.add(result(index, displacements.get(index)));
    }
    return results;
  }

  private List<Peak> peakDisplacements() {
    List<Peak> found = peaks.bearings.stream().map(each -> peaks.bearing.blank()).toList();
    for (int row = 0; row < history.length(); row++) {
      SpanMotion motion = history.estimate.motionAt(row);
      for (int index = 0; motion != null && index < found.size(); index++) {
        Point position = peaks.bearings.get(index).position();
        found.get(index).observe(motion.best().at(position), motion.least().at(position), true);
      }
    }
    return found;
  }

  private BearingResult result(int index, Peak peak) {
    PlacedBearing bearing = peaks.bearings.get(index);
    BearingGroup group = bearing.group();
    RubberGeometry rubber = group == null ? null : group.rubber();
    double displacement = peak.value();
    boolean whole = history.isSwayComplete() && history.isTwistComplete();
    double[][] path = pathAt(bearing.position());
    double yield =
        (group == null ? peaks.layer.forceLaw() : group.forceLaw()).main().yieldDisplacement();
    return new BearingResult(
        bearing.name(),
        bearing.position(),
        bearing.positionKnown(),
        !peaks.seesTwist(),
        peak.isIncomplete(),
        peaks.seesLoads() && peaks.loads.isIncomplete(),
        Figure.of(
            displacement,
            peaks.layer.capacity(),
            peaks.layer.originOf(IsolationLayer.Default.CAPACITY)),
        Figure.of(whole ? BearingWork.travelAlong(path) : Double.NaN, upkeep.travel()),
        Figure.of(whole ? BearingWork.cyclesAlong(path, yield) : Double.NaN, upkeep.cycles()),
        rubber == null ? Figure.UNKNOWN : shearStrain(rubber, displacement),
        rubber == null ? Figure.UNKNOWN : overlap(rubber, displacement),
        leastLoad(index),
        greatestLoad(index, group == null ? null : group.axialCapacity()));
  }

  /** By axis and then by row. */
  private double[][] pathAt(Point position) {
    Point tangent = new Point(-position.y() / axes.radius(), position.x() / axes.radius());
    double[][] path = new double[Axes.TWIST][history.length()];
    for (int axis = 0; axis < Axes.TWIST; axis++) {
      double lever = tangent.dot(axes.direction(axis));
      for (int row = 0; row < history.length(); row++) {
        path[axis][row] =
            history.displacement[axis][row] + lever * history.displacement[Axes.TWIST][row];
      }
    }
    return path;
  }

  private static Figure shearStrain(RubberGeometry rubber, double displacement) {
    Limit limit = rubber.shearStrainLimit();
    return Figure.of(rubber.shearStrain(displacement), limit.value(), limit.origin());
  }

  private static Figure overlap(RubberGeometry rubber, double displacement) {
    Limit limit = rubber.leastOverlap();
    double overlap = rubber.overlap(displacement);
    return new Figure(overlap, limit.value(), (1 - overlap) / (1 - limit.value()), limit.origin());
  }

  private Figure leastLoad(int index) {
    if (!peaks.seesLoads()) {
      return Figure.UNKNOWN;
    }
    double lost = peaks.loads.shareLostBy(index);
    return new Figure((1 - lost) * peaks.loads.atRest(), 0, lost, LimitOrigin.CODE);
  }

  private Figure greatestLoad(int index, @Nullable Double capacity) {
    double share = peaks.seesLoads() ? 1 + peaks.loads.shareGainedBy(index) : Double.NaN;
    return Figure.of(share * peaks.loads.atRest(), capacity);
  }
}
