package org.isowatch.core.bearingtest;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.Bound;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.PropertyBounds;
import org.isowatch.core.design.ForceLaw;
import org.jspecify.annotations.Nullable;

/**
 * One bearing of a group, as the building file specifies it.
 *
 * @param number of the group, from 1, counted through all layers from the lowest
 * @param index of the group in its layer
 * @param mass that the layer carries, kg; NaN if the file does not give it
 */
public record SpecifiedBearing(int number, IsolationLayer layer, int index, double mass) {

  /**
   * The specified values at one cycle's amplitude. Those of a bound are NaN if the file gives none.
   *
   * @param stiffnessRatio measured over nominal
   * @param stiffnessWithinBounds null if there are no bounds
   */
  public record AtCycle(
      int cycle,
      Values nominal,
      Values lower,
      Values upper,
      double stiffnessRatio,
      @Nullable Boolean stiffnessWithinBounds) {}

  /** Keff and the damping of one set of properties. */
  public record Values(
      @JsonProperty("effective_stiffness_n_m") double stiffness,
      @JsonProperty("effective_damping") double damping) {}

  /** One for each group. Empty if the file gives only whole layers' effective values. */
  public static List<SpecifiedBearing> allOf(Building building) {
    List<SpecifiedBearing> all = new ArrayList<>();
    for (IsolationLayer layer : building.isolation()) {
      double mass = building.massFrom(building.indexOf(layer.above()));
      for (int index = 0; index < layer.bearings().size(); index++) {
        all.add(new SpecifiedBearing(all.size() + 1, layer, index, mass));
      }
    }
    return all;
  }

  public BearingGroup group() {
    return layer.bearings().get(index);
  }

  public boolean hasBounds() {
    return !group().bounds().equals(PropertyBounds.NONE);
  }

  /** The nominal one, in N and m. */
  public ForceLaw law() {
    return group().forceLaw().times(mass);
  }

  public AtCycle at(Cycle cycle) {
    Values nominal = at(Bound.NOMINAL, cycle.amplitude());
    Values lower = at(Bound.LOWER, cycle.amplitude());
    Values upper = at(Bound.UPPER, cycle.amplitude());
    Boolean within =
        Double.isNaN(lower.stiffness)
            ? null
            : cycle.stiffness() >= lower.stiffness && cycle.stiffness() <= upper.stiffness;
    return new AtCycle(
        cycle.number(), nominal, lower, upper, cycle.stiffness() / nominal.stiffness, within);
  }

  private Values at(Bound bound, double amplitude) {
    if (bound != Bound.NOMINAL && !hasBounds()) {
      return new Values(Double.NaN, Double.NaN);
    }
    ForceLaw law = layer.at(bound).bearings().get(index).forceLaw();
    return new Values(mass * law.effectiveStiffness(amplitude), law.effectiveDamping(amplitude));
  }
}
