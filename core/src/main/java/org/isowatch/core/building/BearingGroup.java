package org.isowatch.core.building;

import java.util.List;
import java.util.Set;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Bearings that are all alike.
 *
 * @param law of one bearing, per unit of the mass that the whole layer carries; for a pendulum of
 *     several stages, one that is alike at the design displacement
 * @param positions one for each bearing, or none when they are not known
 * @param forceLaw the same, whatever its shape
 * @param names one for each position, or none
 * @param axialCapacity of one bearing in compression, N
 * @param load on one slider, in the unit of its law; NaN for rubber
 * @param assumed what the building file left to isowatch
 */
public record BearingGroup(
    BearingType type,
    int count,
    BilinearLaw law,
    List<Point> positions,
    @ApiStatus.Internal ForceLaw forceLaw,
    @ApiStatus.Internal PropertyBounds bounds,
    List<String> names,
    @ApiStatus.Internal @Nullable RubberGeometry rubber,
    @Nullable Double axialCapacity,
    double load,
    @ApiStatus.Internal Set<Default> assumed) {

  /** What the building file may leave out. */
  @ApiStatus.Internal
  public enum Default {
    LOOP_SHAPE,
    LOAD
  }

  /** Bilinear bearings of which nothing else is known. */
  public BearingGroup(BearingType type, int count, BilinearLaw law, List<Point> positions) {
    this(
        type,
        count,
        law,
        positions,
        ForceLaw.of(law),
        PropertyBounds.NONE,
        List.of(),
        null,
        null,
        Double.NaN,
        Set.of());
  }

  @ApiStatus.Internal
  public BearingGroup {
    positions = List.copyOf(positions);
    names = List.copyOf(names);
    assumed = Set.copyOf(assumed);
  }

  BearingGroup at(Bound bound) {
    return new BearingGroup(
        type,
        count,
        bounds.applyTo(ForceLaw.of(law), bound).main(),
        positions,
        bounds.applyTo(forceLaw, bound),
        PropertyBounds.NONE,
        names,
        rubber,
        axialCapacity,
        load,
        assumed);
  }
}
