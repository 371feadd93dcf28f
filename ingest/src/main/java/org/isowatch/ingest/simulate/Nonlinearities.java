package org.isowatch.ingest.simulate;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * What a simulated building does beyond elastic storeys on bilinear bearings.
 *
 * @param weakStorey null if every storey stays elastic
 * @param verticalFrequency of the building on its lowest layer, Hz, which lets it heave, rock and
 *     lift off sliders; infinite for rigid bearings
 * @param slowFriction friction at rest, as a share of that at speed
 * @param loadExponent friction goes as the axial load to minus this power
 * @param hardeningOnset the displacement, m, past which rubber stiffens; infinite for never
 * @param heating the share of its strength that a lead core loses for each metre of travel
 */
@ApiStatus.Internal
public record Nonlinearities(
    @Nullable WeakStorey weakStorey,
    double verticalFrequency,
    double slowFriction,
    double loadExponent,
    double hardeningOnset,
    double heating) {
  public static final Nonlinearities NONE =
      new Nonlinearities(null, Double.POSITIVE_INFINITY, 1, 0, Double.POSITIVE_INFINITY, 0);

  /**
   * A storey that yields.
   *
   * @param level the one above it
   * @param yieldDrift as a ratio
   * @param hardening stiffness after yield, as a share of that before
   */
  public record WeakStorey(int level, double yieldDrift, double hardening) {}

  /** The same on bearings with a vertical frequency, Hz. */
  public Nonlinearities bouncingAt(double frequency) {
    return new Nonlinearities(
        weakStorey, frequency, slowFriction, loadExponent, hardeningOnset, heating);
  }

  public Nonlinearities with(WeakStorey storey) {
    return new Nonlinearities(
        storey, verticalFrequency, slowFriction, loadExponent, hardeningOnset, heating);
  }
}
