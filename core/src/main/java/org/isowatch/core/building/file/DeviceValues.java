package org.isowatch.core.building.file;

import java.util.List;
import org.isowatch.core.building.PropertyBounds;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads the values that bearings, dampers and whole layers have in common. */
final class DeviceValues {
  private DeviceValues() {}

  static int count(YamlMapping group) {
    double count = group.get("count").number(1, 10_000);
    if (count != Math.rint(count)) {
      throw group.mistake("count", "'count' must be a whole number.");
    }
    return (int) count;
  }

  static double damping(YamlValue value) {
    return value.quantity(0, 55, Unit.PER_CENT);
  }

  static double friction(YamlValue value) {
    return share(value, 0.1, 50);
  }

  /** A plain number or a percentage, between bounds in per cent. */
  private static double share(YamlValue value, double least, double most) {
    return value.text().endsWith("%")
        ? value.quantity(least, most, Unit.PER_CENT)
        : value.number(least / 100, most / 100);
  }

  /** The bounds catch metres typed for millimetres, which would keep every alert silent. */
  static double displacement(YamlValue value) {
    return value.quantity(5, 3000, Unit.MILLIMETRE);
  }

  /** F0, k2 and dy, per unit of a mass in kg. */
  static BilinearLaw bilinear(YamlMapping group, double mass) {
    return new BilinearLaw(
        group.get("characteristic_strength").positive(Dimension.FORCE) / mass,
        group.get("post_yield_stiffness").positive(Dimension.STIFFNESS) / mass,
        group.get("yield_displacement").quantity(0.1, 300, Unit.MILLIMETRE));
  }

  /**
   * The optional {@code bounds}: on the named strength, and on stiffness if there is one to vary.
   */
  static PropertyBounds bounds(YamlMapping device, String strengthKey, boolean hasStiffness) {
    if (!device.has("bounds")) {
      return PropertyBounds.NONE;
    }
    YamlMapping bounds =
        hasStiffness
            ? device.get("bounds").mapping(strengthKey, "stiffness")
            : device.get("bounds").mapping(strengthKey);
    double[] strength = factors(bounds, strengthKey);
    double[] stiffness = factors(bounds, "stiffness");
    return new PropertyBounds(strength[0], strength[1], stiffness[0], stiffness[1]);
  }

  private static double[] factors(YamlMapping bounds, String key) {
    if (!bounds.has(key)) {
      return new double[] {1, 1};
    }
    List<YamlValue> pair = bounds.get(key).pair("lower", "upper");
    return new double[] {share(pair.get(0), 20, 100), share(pair.get(1), 100, 500)};
  }
}
