package org.isowatch.ingest.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Superstructure;

/**
 * A building with its isolation locked.
 *
 * @param building in which the two levels of each layer are one slab
 * @param withoutIsolation the original levels, with their own masses
 * @param slabOfLevel where each of those is in the first
 */
record FixedBase(Building building, Building withoutIsolation, int[] slabOfLevel) {

  static FixedBase of(Building isolated) {
    List<Level> levels = isolated.levels();
    double[] masses = isolated.relativeMasses();
    List<Level> slabs = new ArrayList<>();
    int[] slabOfLevel = new int[levels.size()];
    double removedHeight = 0;
    for (int level = 0; level < levels.size(); level++) {
      double mass = masses[level];
      if (isolated.layerUnder(level).isPresent()) {
        removedHeight += levels.get(level).elevation() - levels.get(level - 1).elevation();
        mass += requireNonNull(slabs.remove(slabs.size() - 1).mass());
      }
      slabOfLevel[level] = slabs.size();
      slabs.add(
          new Level(
              levels.get(level).id(),
              levels.get(level).elevation() - removedHeight,
              mass,
              null,
              null));
    }
    return new FixedBase(ordinary(isolated, slabs), ordinary(isolated, levels), slabOfLevel);
  }

  private static Building ordinary(Building isolated, List<Level> levels) {
    return new Building(
        isolated.id(),
        isolated.name(),
        isolated.timezone(),
        null,
        null,
        isolated.plan(),
        isolated.site(),
        new Superstructure(
            isolated.superstructure().driftLimit(), TimeHistory.fixedBasePeriod(isolated)),
        levels,
        List.of(),
        null,
        isolated.thresholds(),
        List.of(),
        isolated.upkeep());
  }
}
