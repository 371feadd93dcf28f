package org.isowatch.analytics.floors;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;

/**
 * The least-squares weights that turn the sensors on one rigid floor into its x, y and twist, as
 * far as those sensors can tell them apart. What they cannot see comes out as zero.
 *
 * @param directions how many directions of translation are seen: 0, 1 or 2
 * @param axis the direction that is seen, when there is only one
 * @param weights for x, y and twist, each by sensor
 * @param twistLeak the false translation, m, which one radian of unseen twist gives
 */
public record RigidFit(
    int directions, Point axis, boolean seesTwist, double[][] weights, Point twistLeak) {
  static final RigidFit BLIND =
      new RigidFit(0, new Point(1, 0), false, new double[3][0], Point.CENTRE);

  /** Two sensors must point at least 14° apart to resolve two directions. */
  private static final double LEAST_SPREAD = 0.03;

  /** Twist needs a lever of this share of the floor's radius of gyration. */
  private static final double LEAST_LEVER = 0.2;

  private static final double PARALLEL = Math.cos(Math.toRadians(2));

  static RigidFit of(Plan plan, List<Sensor> sensors) {
    if (sensors.isEmpty()) {
      return BLIND;
    }
    List<Point> pointing =
        sensors.stream().map(sensor -> plan.direction(requireNonNull(sensor.azimuth()))).toList();
    double cosines =
        pointing.stream().mapToDouble(each -> each.x() * each.x() - each.y() * each.y()).sum();
    double sines = pointing.stream().mapToDouble(each -> 2 * each.x() * each.y()).sum();
    double angle = Math.atan2(sines, cosines) / 2;
    Point axis = new Point(Math.cos(angle), Math.sin(angle));
    double weakerEigenvalue = (sensors.size() - Math.hypot(cosines, sines)) / 2;
    List<Point> axes =
        weakerEigenvalue < LEAST_SPREAD ? List.of(axis) : List.of(new Point(1, 0), new Point(0, 1));

    RealMatrix design = new Array2DRowRealMatrix(sensors.size(), axes.size() + 1);
    RealVector levers = new ArrayRealVector(sensors.size());
    for (int row = 0; row < sensors.size(); row++) {
      Point along = pointing.get(row);
      Point place = sensors.get(row).position();
      for (int column = 0; column < axes.size(); column++) {
        design.setEntry(row, column, along.dot(axes.get(column)));
      }
      levers.setEntry(row, place.x() * along.y() - place.y() * along.x());
    }
    design.setColumnVector(axes.size(), levers);
    RealMatrix translation = design.getSubMatrix(0, sensors.size() - 1, 0, axes.size() - 1);
    RealVector unexplained =
        levers.subtract(translation.operate(pseudoInverse(translation).operate(levers)));
    boolean seesTwist = unexplained.getNorm() >= LEAST_LEVER * plan.gyrationRadius();

    RealMatrix solution = pseudoInverse(seesTwist ? design : translation);
    double[][] weights = new double[3][sensors.size()];
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      for (int column = 0; column < axes.size(); column++) {
        weights[0][sensor] += axes.get(column).x() * solution.getEntry(column, sensor);
        weights[1][sensor] += axes.get(column).y() * solution.getEntry(column, sensor);
      }
      weights[2][sensor] = seesTwist ? solution.getEntry(axes.size(), sensor) : 0;
    }
    return new RigidFit(
        axes.size(),
        axis,
        seesTwist,
        weights,
        seesTwist
            ? Point.CENTRE
            : new Point(
                levers.dotProduct(new ArrayRealVector(weights[0])),
                levers.dotProduct(new ArrayRealVector(weights[1]))));
  }

  private static RealMatrix pseudoInverse(RealMatrix matrix) {
    return new QRDecomposition(matrix).getSolver().getInverse();
  }

  public boolean sees(Point direction) {
    return directions == 2 || (directions == 1 && Math.abs(axis.dot(direction)) >= PARALLEL);
  }
}
