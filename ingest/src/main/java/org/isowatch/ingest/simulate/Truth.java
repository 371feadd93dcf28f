package org.isowatch.ingest.simulate;

import java.util.List;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;

/** The true peaks of a simulation, m, by the number of the isolation layer. */
public final class Truth {
  private final int[] upperLevels;
  private final List<List<Point>> bearingPoints;
  private final double[] centre;
  private final double[] corner;

  Truth(Building building) {
    this.upperLevels =
        building.isolation().stream().mapToInt(layer -> building.indexOf(layer.above())).toArray();
    this.bearingPoints =
        building.isolation().stream().map(layer -> layer.bearingPoints(building.plan())).toList();
    this.centre = new double[upperLevels.length];
    this.corner = new double[upperLevels.length];
  }

  void observe(LumpedMassModel model) {
    for (int layer = 0; layer < upperLevels.length; layer++) {
      double[] motion = model.displacement(upperLevels[layer], upperLevels[layer] - 1);
      centre[layer] = Math.max(centre[layer], Math.hypot(motion[Slab.X], motion[Slab.Y]));
      for (Point point : bearingPoints.get(layer)) {
        corner[layer] =
            Math.max(
                corner[layer], Math.hypot(Slab.alongX(motion, point), Slab.alongY(motion, point)));
      }
    }
  }

  public double peakDisplacement(int layer) {
    return centre[layer];
  }

  /** At the worst bearing. */
  public double peakCornerDisplacement(int layer) {
    return corner[layer];
  }
}
