package org.isowatch.ingest.simulate;

import java.util.List;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.jetbrains.annotations.ApiStatus;

/** The peaks of a time history, by the number of the level or the layer. */
@ApiStatus.Internal
public final class ResponsePeaks {
  private static final Point ALONG_X = new Point(1, 0);
  private static final Point ALONG_Y = new Point(0, 1);

  private final Building building;
  private final int[] slabOfLevel;
  private final double[] masses;
  private final List<LayerResponse> layers;
  private final double[] accelerations;
  private final double[] drifts;
  private final double[] shears;

  /** Of each level and those above it, now: Σ m·a·h about that level, along x and y. */
  private final double[][] moments;

  ResponsePeaks(Building building, int[] slabOfLevel) {
    this.building = building;
    this.slabOfLevel = slabOfLevel;
    this.masses = building.relativeMasses();
    this.layers =
        building.isolation().stream().map(layer -> new LayerResponse(building, layer)).toList();
    this.accelerations = new double[masses.length];
    this.drifts = new double[masses.length];
    this.shears = new double[masses.length];
    this.moments = new double[masses.length][2];
  }

  void observe(LumpedMassModel model) {
    double shearX = 0;
    double shearY = 0;
    for (int level = masses.length - 1; level >= 0; level--) {
      double x = model.acceleration(slabOfLevel[level], Point.CENTRE, ALONG_X);
      double y = model.acceleration(slabOfLevel[level], Point.CENTRE, ALONG_Y);
      shearX += masses[level] * x;
      shearY += masses[level] * y;
      accelerations[level] = Math.max(accelerations[level], size(x, y));
      shears[level] = Math.max(shears[level], size(shearX, shearY));
      if (level > 0) {
        double[] sway = model.displacement(slabOfLevel[level], slabOfLevel[level - 1]);
        drifts[level] = Math.max(drifts[level], size(sway[Slab.X], sway[Slab.Y]));
        moments[level - 1][0] = moments[level][0] + shearX * heightUnder(level);
        moments[level - 1][1] = moments[level][1] + shearY * heightUnder(level);
      }
    }
    for (LayerResponse layer : layers) {
      int level = layer.upperLevel();
      layer.observe(model.displacement(level, level - 1), moments[level][0], moments[level][1]);
    }
  }

  boolean hasMovedBeyond(double displacement) {
    return layers.stream().anyMatch(layer -> layer.centre().resultant() > displacement);
  }

  public LayerResponse layer(int layer) {
    return layers.get(layer);
  }

  /** The horizontal resultant at a level's centre, m/s². */
  public double acceleration(int level) {
    return accelerations[level];
  }

  /** Of the storey below a level, at its centre, over its height. */
  public double drift(int level) {
    return drifts[level] / heightUnder(level);
  }

  /** Σ m·a from a level up, N; NaN unless the building file gives those masses. */
  public double shear(int level) {
    return Double.isNaN(building.massFrom(level)) ? Double.NaN : shears[level];
  }

  private double heightUnder(int level) {
    return building.levels().get(level).elevation() - building.levels().get(level - 1).elevation();
  }

  static double size(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
