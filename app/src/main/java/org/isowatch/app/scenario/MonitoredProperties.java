package org.isowatch.app.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.Bound;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.DamperGroup;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.PropertyBounds;
import org.isowatch.core.design.BilinearLaw;
import org.jspecify.annotations.Nullable;

/**
 * The isolation as one event showed it.
 *
 * @param event null for a file
 * @param layers those that moved enough to show their law; any other stays as specified
 */
public record MonitoredProperties(
    @Nullable String event, @Nullable Instant start, boolean simulated, List<Layer> layers) {
  /** A stage of a pendulum with no friction at all would have no yield displacement. */
  private static final double LEAST_STRENGTH = 0.01;

  /**
   * The fitted F0 and k2 over the specified ones.
   *
   * @param peak of the loops that were fitted; beyond it the law is extrapolated
   */
  public record Layer(
      String name,
      @JsonProperty("peak_displacement_m") double peak,
      double strengthFactor,
      double stiffnessFactor) {}

  /** Empty if the assessment has no fitted law of any of the building's layers. */
  public static Optional<MonitoredProperties> foundBy(
      Building building, @Nullable String event, Assessment assessment) {
    List<Layer> layers = new ArrayList<>();
    for (IsolationLayer layer : building.isolation()) {
      assessment.isolation().stream()
          .filter(result -> layer.name().equals(result.name()) && isFitted(result))
          .findFirst()
          .ifPresent(result -> layers.add(compare(layer, result)));
    }
    return layers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new MonitoredProperties(event, assessment.start(), assessment.simulated(), layers));
  }

  private static boolean isFitted(LayerResult result) {
    return result.peakDisplacement() > 0
        && result.stiffness().strengthPerMass() >= 0
        && result.stiffness().postYieldStiffnessPerMass() >= 0;
  }

  private static Layer compare(IsolationLayer layer, LayerResult result) {
    BilinearLaw specified = layer.forceLaw().bilinearAt(result.peakDisplacement());
    LayerResult.Stiffness fitted = result.stiffness();
    return new Layer(
        layer.name(),
        result.peakDisplacement(),
        Math.max(LEAST_STRENGTH, factor(fitted.strengthPerMass(), specified.strength())),
        factor(fitted.postYieldStiffnessPerMass(), specified.postYieldStiffness()));
  }

  /** What a device does not have, such as a flat slider's k2, it cannot gain. */
  private static double factor(double fitted, double specified) {
    return specified > 0 ? fitted / specified : 1;
  }

  /** Gives every device the factors as both its bounds, and takes it to one of them. */
  Building appliedTo(Building building) {
    return new Building(
            building.id(),
            building.name(),
            building.timezone(),
            building.location(),
            building.coordinates(),
            building.plan(),
            building.site(),
            building.superstructure(),
            building.levels(),
            building.isolation().stream().map(layer -> bounded(layer, boundsOf(layer))).toList(),
            building.floorAccelerationLimit(),
            building.thresholds(),
            building.sensors(),
            building.upkeep())
        .at(Bound.LOWER);
  }

  private PropertyBounds boundsOf(IsolationLayer layer) {
    return layers.stream()
        .filter(found -> found.name.equals(layer.name()))
        .map(
            found ->
                new PropertyBounds(
                    found.strengthFactor,
                    found.strengthFactor,
                    found.stiffnessFactor,
                    found.stiffnessFactor))
        .findFirst()
        .orElse(PropertyBounds.NONE);
  }

  private static IsolationLayer bounded(IsolationLayer layer, PropertyBounds bounds) {
    return new IsolationLayer(
        layer.below(),
        layer.above(),
        layer.designDisplacement(),
        layer.totalDesignDisplacement(),
        layer.capacity(),
        layer.moatClearance(),
        layer.stiffnessTolerance(),
        layer.law(),
        layer.bearings().stream().map(group -> bounded(group, bounds)).toList(),
        layer.dampers().stream()
            .map(group -> new DamperGroup(group.type(), group.count(), group.law(), bounds))
            .toList(),
        layer.forceLaw(),
        bounds,
        layer.residualOffsetLimit(),
        layer.assumed());
  }

  private static BearingGroup bounded(BearingGroup group, PropertyBounds bounds) {
    return new BearingGroup(
        group.type(),
        group.count(),
        group.law(),
        group.positions(),
        group.forceLaw(),
        bounds,
        group.names(),
        group.rubber(),
        group.axialCapacity(),
        group.load(),
        group.assumed());
  }
}
