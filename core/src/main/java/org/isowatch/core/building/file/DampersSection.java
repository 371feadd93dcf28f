package org.isowatch.core.building.file;

import java.util.List;
import org.isowatch.core.building.DamperGroup;
import org.isowatch.core.design.Dashpot;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads a layer's {@code dampers}. */
final class DampersSection {
  private DampersSection() {}

  /** For a layer that carries a mass, kg. */
  static List<DamperGroup> read(YamlValue list, double mass) {
    return list.list().stream().map(entry -> group(entry, mass)).toList();
  }

  private static DamperGroup group(YamlValue entry, double mass) {
    YamlMapping group =
        entry.mapping(
            "count",
            "type",
            "force",
            "velocity",
            "exponent",
            "characteristic_strength",
            "post_yield_stiffness",
            "yield_displacement",
            "bounds");
    DamperGroup.Type type = group.get("type").choice(DamperGroup.Type.values());
    int count = DeviceValues.count(group);
    if (type == DamperGroup.Type.HYSTERETIC) {
      group.refuse("to a hysteretic damper", "force", "velocity", "exponent");
      return new DamperGroup(
          type,
          count,
          ForceLaw.ofHystereticDamper(DeviceValues.bilinear(group, mass)),
          DeviceValues.bounds(group, "strength", true));
    }
    group.refuse(
        "to a viscous damper",
        "characteristic_strength",
        "post_yield_stiffness",
        "yield_displacement");
    double exponent = group.getOr("exponent", each -> each.number(0.1, 2), 1.0);
    double velocity = group.get("velocity").quantity(0.01, 5, Unit.METRE_PER_SECOND);
    double coefficient =
        group.get("force").positive(Dimension.FORCE) / Math.pow(velocity, exponent);
    return new DamperGroup(
        type,
        count,
        ForceLaw.ofViscousDamper(new Dashpot(coefficient / mass, exponent)),
        DeviceValues.bounds(group, "force", false));
  }
}
