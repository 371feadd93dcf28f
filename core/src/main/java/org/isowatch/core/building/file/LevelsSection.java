package org.isowatch.core.building.file;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.building.Level;
import org.isowatch.core.input.Spelling;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** Reads {@code levels}, and resolves the other sections' references to them. */
record LevelsSection(List<Level> levels, List<YamlValue> entries) {

  static LevelsSection read(YamlValue list) {
    List<YamlValue> entries = list.list();
    if (entries.size() < 2) {
      throw list.mistake("a building needs at least two levels: the foundation and one above it.");
    }
    List<Level> levels = new ArrayList<>();
    for (YamlValue entry : entries) {
      Level level = level(entry);
      if (levels.stream().anyMatch(other -> other.id().equals(level.id()))) {
        throw entry.mistake("there are two levels called '" + level.id() + "'. Rename one.");
      }
      if (!levels.isEmpty() && level.elevation() <= levels.get(levels.size() - 1).elevation()) {
        throw entry.mistake(
            "level '%s' is not higher than the one before it. List levels from the bottom to the top."
                .formatted(level.id()));
      }
      levels.add(level);
    }
    LevelsSection section = new LevelsSection(levels, entries);
    if (levels.get(0).shearLimit() != null) {
      YamlValue lowest = entries.get(0);
      throw lowest.mistake(
          "'shear_capacity' is that of the storey below a level, and the lowest level has none. Move it one level up.");
    }
    for (int index = 1; index < levels.size(); index++) {
      if (levels.get(index).shearLimit() != null) {
        section.requireMassFrom(index, "the storey shear check");
      }
    }
    return section;
  }

  private static Level level(YamlValue entry) {
    YamlMapping level =
        entry.mapping(
            "id",
            "elevation",
            "mass",
            "acceleration_limit",
            "vertical_acceleration_limit",
            "shear_capacity",
            "ductility_factor");
    Double capacity = level.optionalPositive("shear_capacity", Dimension.FORCE);
    if (capacity == null) {
      level.refuse("without 'shear_capacity'", "ductility_factor");
    }

    return new Level(
        level.get("id").text(),
        level.get("elevation").quantity(Dimension.LENGTH),
        level.optionalPositive("mass", Dimension.MASS),
        level.find("acceleration_limit").map(LevelsSection::accelerationLimit).orElse(null),
        capacity,
        level.find("ductility_factor").map(each -> each.number(1, 10)).orElse(null),
        level
            .find("vertical_acceleration_limit")
            .map(LevelsSection::accelerationLimit)
            .orElse(null));
  }

  static double accelerationLimit(YamlValue value) {
    return value.quantity(0.01, 10, Unit.G);
  }

  /** The levels, of which those from one up take a vertical limit unless they have their own. */
  List<Level> withVerticalLimit(int lowest, @Nullable Double limit) {
    List<Level> limited = new ArrayList<>(levels);
    for (int index = lowest; index < levels.size(); index++) {
      Level level = levels.get(index);
      if (level.verticalAccelerationLimit() == null) {
        limited.set(
            index,
            new Level(
                level.id(),
                level.elevation(),
                level.mass(),
                level.accelerationLimit(),
                level.shearLimit(),
                level.ductilityFactor(),
                limit));
      }
    }
    return limited;
  }

  /** The place of the level that a value names. */
  int indexOf(YamlValue reference) {
    List<String> ids = levels.stream().map(Level::id).toList();
    int index = ids.indexOf(reference.text());
    if (index < 0) {
      throw reference.mistake(
          "there is no level '%s'. %s"
              .formatted(reference.text(), Spelling.suggest(reference.text(), ids)));
    }
    return index;
  }

  int indexOf(String id) {
    return levels.stream().map(Level::id).toList().indexOf(id);
  }

  String idAt(int index) {
    return levels.get(index).id();
  }

  /** The mass of a level and all above it, kg. */
  double requireMassFrom(int lowest, String purpose) {
    double total = 0;
    for (int index = lowest; index < levels.size(); index++) {
      Double mass = levels.get(index).mass();
      if (mass == null) {
        YamlValue entry = entries.get(index);
        throw entry.mistake(
            "level '%s' has no 'mass', which is needed for %s. Add it, as in 'mass: 735 t'."
                .formatted(idAt(index), purpose));
      }
      total += mass;
    }
    return total;
  }
}
