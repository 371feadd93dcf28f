package org.isowatch.core.building;

import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/**
 * What shaking counts as an event.
 *
 * @param weakest the peak of the weakest earthquake that does, on the ground, m/s²
 * @param frequency an earthquake is told from traffic and machines by its motion below this, Hz
 * @param always this much on two levels at once is an event at any frequency, m/s²
 */
@ApiStatus.Internal
public record TriggerSettings(double weakest, double frequency, double always) {
  public static final TriggerSettings USUAL =
      new TriggerSettings(0.002 * Unit.GRAVITY, 3.5, 0.05 * Unit.GRAVITY);
}
