package org.isowatch.core.building;

import org.isowatch.core.design.ForceLaw;
import org.jetbrains.annotations.ApiStatus;

/**
 * Dampers that are all alike, and spread as the bearings are.
 *
 * @param law of one damper, per unit of the mass that the whole layer carries
 */
@ApiStatus.Internal
public record DamperGroup(Type type, int count, ForceLaw law, PropertyBounds bounds) {
  /** The kinds of damper (4.12). */
  public enum Type {
    VISCOUS,
    HYSTERETIC
  }

  /**
   * Of them all, along one direction. A viscous damper acts only along its axis, so half of those
   * count.
   */
  public ForceLaw totalLaw() {
    return law.times(type == Type.VISCOUS ? count / 2.0 : count);
  }

  DamperGroup at(Bound bound) {
    return new DamperGroup(type, count, bounds.applyTo(law, bound), PropertyBounds.NONE);
  }
}
