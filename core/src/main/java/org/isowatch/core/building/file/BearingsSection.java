package org.isowatch.core.building.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.BearingType;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** Reads the {@code bearings} of the layer under level number {@code above}. */
record BearingsSection(LevelsSection levels, int above, Plan plan, double designDisplacement) {

  /** How far a slider deforms before it slips, m. Our value: the code treats it as rigid. */
  private static final double SLIP_DISPLACEMENT = 0.001;

  /** Ours: it lies in the ranges that Б1.5 and Б2.4 give for the two kinds of rubber bearing. */
  private static final double SHEAR_STRAIN_LIMIT = 2;

  /**
   * Ours: the share under which the overlap no longer predicts the buckling load (Warn and
   * Whittaker, 2006).
   */
  private static final double LEAST_OVERLAP = 0.2;

  private static final String[] GEOMETRY = {
    "diameter", "rubber_thickness", "shear_strain_limit", "least_overlap"
  };

  List<BearingGroup> read(YamlValue list) {
    List<YamlMapping> entries = list.list().stream().map(BearingsSection::keysOf).toList();
    if (entries.isEmpty()) {
      throw list.mistake("'bearings' is empty. Add a group with its 'count' and 'type'.");
    }
    int total = entries.stream().mapToInt(DeviceValues::count).sum();
    List<BearingGroup> groups = entries.stream().map(entry -> group(entry, total)).toList();
    long pendulums =
        groups.stream().filter(group -> group.type() == BearingType.FRICTION_PENDULUM).count();
    if (pendulums > 0 && pendulums < groups.size()) {
      throw list.mistake(
          "friction pendulums may not share a layer with other bearings (SN KR 20-03:2025, 4.11). Check each group's 'type'.");
    }
    Set<String> seen = new HashSet<>();
    for (BearingGroup group : groups) {
      for (String name : group.names()) {
        if (!seen.add(name)) {
          throw list.mistake("two bearings are named '" + name + "'. Give each its own name.");
        }
      }
    }
    return groups;
  }

  static boolean hasEffectiveValues(YamlValue list) {
    return list.list().stream().anyMatch(entry -> keysOf(entry).has("effective_stiffness"));
  }

  private static YamlMapping keysOf(YamlValue entry) {
    return entry.mapping(
        "count",
        "type",
        "positions",
        "characteristic_strength",
        "post_yield_stiffness",
        "yield_displacement",
        "effective_stiffness",
        "effective_damping",
        "friction",
        "radius",
        "load",
        "stages",
        "bounds",
        "names",
        "axial_capacity",
        "diameter",
        "rubber_thickness",
        "shear_strain_limit",
        "least_overlap");
  }

  private BearingGroup group(YamlMapping group, int bearingsInLayer) {
    BearingType type = group.get("type").choice(BearingType.values());
    ForceLaw law =
        type.slides() ? slider(group, type, bearingsInLayer) : ForceLaw.of(rubber(group, type));
    List<Point> positions = positions(group);
    return new BearingGroup(
        type,
        DeviceValues.count(group),
        law.bilinearAt(designDisplacement),
        positions,
        law,
        DeviceValues.bounds(group, type.slides() ? "friction" : "strength", !type.slides()),
        names(group, positions.size()),
        geometry(group),
        axialCapacity(group),
        type.slides() ? load(group, bearingsInLayer) : Double.NaN,
        defaults(group, type));
  }

  private static Set<BearingGroup.Default> defaults(YamlMapping group, BearingType type) {
    if (type.slides()) {
      return group.has("load") ? Set.of() : Set.of(BearingGroup.Default.LOAD);
    }
    return group.has("effective_stiffness") ? Set.of(BearingGroup.Default.LOOP_SHAPE) : Set.of();
  }

  private double load(YamlMapping group, int bearingsInLayer) {
    Double given = group.optionalPositive("load", Dimension.FORCE);
    return given == null
        ? Unit.GRAVITY / bearingsInLayer
        : given / levels.requireMassFrom(above, "a bearing's 'load'");
  }

  private @Nullable Double axialCapacity(YamlMapping group) {
    if (group.has("axial_capacity")) {
      levels.requireMassFrom(above, "a bearing's 'axial_capacity'");
    }
    return group.optionalPositive("axial_capacity", Dimension.FORCE);
  }

  private static @Nullable RubberGeometry geometry(YamlMapping group) {
    if (Stream.of(GEOMETRY).noneMatch(group::has)) {
      return null;
    }
    return new RubberGeometry(
        group.get("diameter").quantity(50, 3000, Unit.MILLIMETRE),
        group.get("rubber_thickness").quantity(10, 1000, Unit.MILLIMETRE),
        Limit.givenOr(
            group.find("shear_strain_limit").map(each -> each.quantity(20, 600, Unit.PER_CENT)),
            SHEAR_STRAIN_LIMIT),
        Limit.givenOr(
            group.find("least_overlap").map(each -> each.quantity(0, 90, Unit.PER_CENT)),
            LEAST_OVERLAP));
  }

  private static List<String> names(YamlMapping group, int positions) {
    List<String> names =
        group.getOr("names", list -> list.list().stream().map(YamlValue::text).toList(), List.of());
    if (group.has("names") && names.size() != positions) {
      throw group.mistake(
          "names",
          "there are %s names for %s positions. Give one for each, in the same order."
              .formatted(names.size(), positions));
    }
    return names;
  }

  private BilinearLaw rubber(YamlMapping group, BearingType type) {
    group.refuse("to " + type + " bearings", "friction", "radius", "load", "stages");
    double mass = levels.requireMassFrom(above, "rubber bearings");
    if (group.has("effective_stiffness") || group.has("effective_damping")) {
      group.refuse(
          "beside effective values",
          "characteristic_strength",
          "post_yield_stiffness",
          "yield_displacement");
      double stiffness = group.get("effective_stiffness").positive(Dimension.STIFFNESS);
      return BilinearLaw.equivalentTo(
          stiffness / mass,
          DeviceValues.damping(group.get("effective_damping")),
          designDisplacement);
    }
    return DeviceValues.bilinear(group, mass);
  }

  /** F0 = μN and k2 = N/R (8.5). Without a {@code load}, every bearing carries an equal share. */
  private ForceLaw slider(YamlMapping group, BearingType type, int bearingsInLayer) {
    group.refuse(
        "to " + type + " bearings",
        "characteristic_strength",
        "post_yield_stiffness",
        "yield_displacement",
        "effective_stiffness",
        "effective_damping");
    group.refuse("to " + type + " bearings", GEOMETRY);
    double load = load(group, bearingsInLayer);
    if (type == BearingType.FLAT_SLIDER) {
      group.refuse("to a flat slider", "radius", "stages");
    } else if (group.has("stages")) {
      group.refuse("beside 'stages'", "friction", "radius");
      return StagesSection.read(group.get("stages"), SLIP_DISPLACEMENT).times(load);
    }
    double strength = DeviceValues.friction(group.get("friction")) * load;
    double stiffness =
        type == BearingType.FLAT_SLIDER
            ? 0
            : load / group.get("radius").quantity(0.2, 50, Unit.METRE);
    return ForceLaw.of(new BilinearLaw(strength, stiffness, SLIP_DISPLACEMENT));
  }

  private List<Point> positions(YamlMapping group) {
    if (!group.has("positions")) {
      return List.of();
    }
    List<Point> positions = new ArrayList<>();
    for (YamlValue entry : group.get("positions").list()) {
      List<YamlValue> pair = entry.pair("x", "y");
      Point point =
          new Point(pair.get(0).quantity(Dimension.LENGTH), pair.get(1).quantity(Dimension.LENGTH));
      if (Math.abs(point.x()) > 0.6 * plan.sizeX() || Math.abs(point.y()) > 0.6 * plan.sizeY()) {
        throw entry.mistake(
            "this bearing lies outside the plan. Measure positions from the plan's centre.");
      }
      positions.add(point);
    }
    if (positions.size() != DeviceValues.count(group)) {
      throw group.mistake(
          "positions",
          "there are %s positions for %s bearings. Give one for each, or none."
              .formatted(positions.size(), DeviceValues.count(group)));
    }
    return positions;
  }
}
