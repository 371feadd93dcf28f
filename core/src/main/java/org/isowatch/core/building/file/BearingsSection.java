package org.isowatch.core.building.file;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.BearingType;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads the {@code bearings} of the layer under level number {@code above}. */
record BearingsSection(LevelsSection levels, int above, Plan plan, double designDisplacement) {

  /** How far a slider deforms before it slips, m. Our value: the code treats it as rigid. */
  private static final double SLIP_DISPLACEMENT = 0.001;

  List<BearingGroup> read(YamlValue list) {
    List<YamlMapping> entries = list.list().stream().map(BearingsSection::keysOf).toList();
    if (entries.isEmpty()) {
      throw list.mistake("'bearings' is empty. Add a group with its 'count' and 'type'.");
    }
    int total = entries.stream().mapToInt(BearingsSection::count).sum();
    List<BearingGroup> groups = entries.stream().map(entry -> group(entry, total)).toList();
    long pendulums =
        groups.stream().filter(group -> group.type() == BearingType.FRICTION_PENDULUM).count();
    if (pendulums > 0 && pendulums < groups.size()) {
      throw list.mistake(
          "friction pendulums may not share a layer with other bearings (SN KR 20-03:2025, 4.11). Check each group's 'type'.");
    }
    return groups;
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
        "load");
  }

  static double damping(YamlValue value) {
    return value.quantity(0, 55, Unit.PER_CENT);
  }

  private static int count(YamlMapping group) {
    double count = group.get("count").number(1, 10_000);
    if (count != Math.rint(count)) {
      throw group.mistake("count", "'count' must be a whole number.");
    }
    return (int) count;
  }

  private BearingGroup group(YamlMapping group, int bearingsInLayer) {
    BearingType type = group.get("type").choice(BearingType.values());
    BilinearLaw law = type.slides() ? slider(group, type, bearingsInLayer) : rubber(group, type);
    return new BearingGroup(type, count(group), law, positions(group));
  }

  private BilinearLaw rubber(YamlMapping group, BearingType type) {
    group.refuse("to " + type + " bearings", "friction", "radius", "load");
    double mass = levels.requireMassFrom(above, "rubber bearings");
    if (group.has("effective_stiffness") || group.has("effective_damping")) {
      group.refuse(
          "beside effective values",
          "characteristic_strength",
          "post_yield_stiffness",
          "yield_displacement");
      double stiffness = group.get("effective_stiffness").positive(Dimension.STIFFNESS);
      return BilinearLaw.equivalentTo(
          stiffness / mass, damping(group.get("effective_damping")), designDisplacement);
    }
    return new BilinearLaw(
        group.get("characteristic_strength").positive(Dimension.FORCE) / mass,
        group.get("post_yield_stiffness").positive(Dimension.STIFFNESS) / mass,
        group.get("yield_displacement").quantity(0.1, 300, Unit.MILLIMETRE));
  }

  /** F0 = μN and k2 = N/R (8.5). Without a {@code load}, every bearing carries an equal share. */
  private BilinearLaw slider(YamlMapping group, BearingType type, int bearingsInLayer) {
    group.refuse(
        "to " + type + " bearings",
        "characteristic_strength",
        "post_yield_stiffness",
        "yield_displacement",
        "effective_stiffness",
        "effective_damping");
    Double given = group.optionalPositive("load", Dimension.FORCE);
    double load =
        given == null
            ? Unit.GRAVITY / bearingsInLayer
            : given / levels.requireMassFrom(above, "a bearing's 'load'");
    YamlValue friction = group.get("friction");
    double coefficient =
        friction.text().endsWith("%")
            ? friction.quantity(0.1, 50, Unit.PER_CENT)
            : friction.number(0.001, 0.5);
    if (type == BearingType.FLAT_SLIDER) {
      group.refuse("to a flat slider", "radius");
      return new BilinearLaw(coefficient * load, 0, SLIP_DISPLACEMENT);
    }
    double radius = group.get("radius").quantity(0.2, 50, Unit.METRE);
    return new BilinearLaw(coefficient * load, load / radius, SLIP_DISPLACEMENT);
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
    if (positions.size() != count(group)) {
      throw group.mistake(
          "positions",
          "there are %s positions for %s bearings. Give one for each, or none."
              .formatted(positions.size(), count(group)));
    }
    return positions;
  }
}
