package org.isowatch.ingest.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.jetbrains.annotations.ApiStatus;

/** The true peaks of a simulation. Displacements are in metres, by the number of the layer. */
public final class Truth {
  private final int[] upperLevels;
  private final List<List<Point>> bearingPoints;
  private final double[] centre;
  private final double[] corner;
  private final List<Level> levels;

  /**
   * For each level, those from which its drift is followed: the next down, and the next with a
   * sensor.
   */
  private final int[][] driftFrom;

  private final double[][] drifts;
  private final double[] accelerations;
  private double leastLoadShare = 1;
  private double travel;
  private double[] lastPlace = new double[3];

  Truth(Building building) {
    this.upperLevels =
        building.isolation().stream().mapToInt(layer -> building.indexOf(layer.above())).toArray();
    this.bearingPoints =
        building.isolation().stream().map(layer -> layer.bearingPoints(building.plan())).toList();
    this.centre = new double[upperLevels.length];
    this.corner = new double[upperLevels.length];
    this.levels = building.levels();
    this.drifts = new double[levels.size()][levels.size()];
    this.accelerations = new double[levels.size()];
    this.driftFrom = new int[levels.size()][];
    Arrays.setAll(
        driftFrom,
        level ->
            IntStream.of(level - 1, instrumentedUnder(building, level))
                .filter(lower -> lower >= 0)
                .distinct()
                .toArray());
  }

  private static int instrumentedUnder(Building building, int level) {
    return building.sensors().stream()
        .filter(Sensor::isHorizontalAccelerometer)
        .mapToInt(sensor -> building.indexOf(sensor.level()))
        .filter(lower -> lower < level)
        .max()
        .orElse(-1);
  }

  void observe(LumpedMassModel model) {
    leastLoadShare = model.leastLoadShare();
    for (int level = 0; level < levels.size(); level++) {
      double x = model.acceleration(level, Point.CENTRE, new Point(1, 0));
      double y = model.acceleration(level, Point.CENTRE, new Point(0, 1));
      accelerations[level] = Math.max(accelerations[level], size(x, y));
      for (int lower : driftFrom[level]) {
        double[] motion = model.displacement(level, lower);
        drifts[lower][level] = Math.max(drifts[lower][level], size(motion[Slab.X], motion[Slab.Y]));
      }
    }
    for (int layer = 0; layer < upperLevels.length; layer++) {
      double[] motion = model.displacement(upperLevels[layer], upperLevels[layer] - 1);
      if (layer == 0) {
        travel += size(motion[Slab.X] - lastPlace[Slab.X], motion[Slab.Y] - lastPlace[Slab.Y]);
        lastPlace = motion;
      }
      centre[layer] = Math.max(centre[layer], size(motion[Slab.X], motion[Slab.Y]));
      for (Point point : bearingPoints.get(layer)) {
        corner[layer] =
            Math.max(corner[layer], size(Slab.alongX(motion, point), Slab.alongY(motion, point)));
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

  /**
   * Between neighbouring levels, or consecutive instrumented ones, over their height; without
   * rocking.
   */
  @ApiStatus.Internal
  public double peakDrift(int lower, int upper) {
    return drifts[lower][upper] / (levels.get(upper).elevation() - levels.get(lower).elevation());
  }

  /** The horizontal resultant at a level's centre, m/s². */
  @ApiStatus.Internal
  public double peakAcceleration(int level) {
    return accelerations[level];
  }

  /**
   * The least axial load of a bearing in the lowest layer, over that at rest; 1 if they are rigid.
   */
  @ApiStatus.Internal
  public double leastLoadShare() {
    return leastLoadShare;
  }

  /** The length of the path of the lowest layer's centre, m. */
  @ApiStatus.Internal
  public double travel() {
    return travel;
  }

  private static double size(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
