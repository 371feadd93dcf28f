package org.isowatch.analytics.floors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.unit.Unit;

/** Takes out of the horizontal sensors the gravity that they feel as the building rocks. */
public final class RockingCorrection {
  private final Floors floors;
  private final double step;
  private final List<Base> bases = new ArrayList<>();

  /** A level whose rocking is measured, and the levels that take it from there. */
  private record Base(int level, double[] levers, int[] carried, List<Lean> leans) {}

  /** For rows at a rate, in Hz. */
  public RockingCorrection(Floors floors, double rate) {
    this.floors = floors;
    this.step = 1 / rate;
    Building building = floors.layout().building();
    for (int level : floors.verticals().instrumentedLevels()) {
      if (floors.verticals().rockingSource(level) == level) {
        int[] carried =
            IntStream.range(level, building.levels().size())
                .filter(above -> floors.verticals().rockingSource(above) == level)
                .toArray();
        bases.add(
            new Base(
                level, floors.overturningLevers(level), carried, List.of(new Lean(), new Lean())));
      }
    }
  }

  /** Solves the floors for a row without offsets, and corrects them. */
  public void solve(double[] row) {
    floors.solve(row);
    for (Base base : bases) {
      double[] gravity = new double[2];
      for (int axis = 0; axis < Axes.TWIST; axis++) {
        gravity[axis] =
            -Unit.GRAVITY
                * base.leans
                    .get(axis)
                    .advance(
                        floors.rockingAcceleration(base.level, axis),
                        floors.inertia(base.levers, axis),
                        step);
      }
      PlanMotion felt = floors.axes().toPlan(gravity[0], gravity[1], 0);
      for (int level : base.carried) {
        floors.accelerometersOn(level).subtract(felt.x(), felt.y());
      }
    }
    if (!bases.isEmpty()) {
      floors.interpolateSway();
    }
  }
}
