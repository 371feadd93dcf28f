package org.isowatch.core.building.file;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.DamperGroup;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Plan;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads {@code isolation}: the layers and their limits. */
final class IsolationSection {
  /** Reliability factor on the displacement of bearings (6.2.2). */
  private static final double CAPACITY_FACTOR = 1.2;

  private static final double DEFAULT_STIFFNESS_TOLERANCE = 0.15;

  private IsolationSection() {}

  static List<IsolationLayer> read(YamlValue list, LevelsSection levels, Plan plan) {
    Map<Integer, IsolationLayer> byLevel = new TreeMap<>();
    for (YamlValue entry : list.list()) {
      YamlMapping layer =
          entry.mapping(
              "below",
              "above",
              "design_displacement",
              "total_design_displacement",
              "capacity",
              "moat_clearance",
              "stiffness_tolerance",
              "residual_offset_limit",
              "bearings",
              "dampers",
              "bounds",
              "effective_period",
              "effective_damping");
      int below = levels.indexOf(layer.get("below"));
      int above = levels.indexOf(layer.get("above"));
      if (above != below + 1) {
        throw layer.mistake(
            "above",
            "'above' must be the next level up from 'below'. Check both against the order of 'levels'.");
      }
      if (byLevel.put(above, layer(layer, levels, above, plan)) != null) {
        throw entry.mistake(
            "there is already a layer under '%s'. List all its bearings in one."
                .formatted(levels.idAt(above)));
      }
    }
    return List.copyOf(byLevel.values());
  }

  private static IsolationLayer layer(
      YamlMapping layer, LevelsSection levels, int above, Plan plan) {
    double design = DeviceValues.displacement(layer.get("design_displacement"));
    double total =
        atLeast(layer, "total_design_displacement", design, "the design displacement")
            .orElse(design);
    double capacity =
        atLeast(layer, "capacity", total, "the total design displacement")
            .orElse(CAPACITY_FACTOR * total);
    List<BearingGroup> bearings = List.of();
    List<DamperGroup> dampers = List.of();
    if (layer.has("bearings")) {
      layer.refuse("beside 'bearings'", "effective_period", "effective_damping");
      layer.refuse("to a layer with 'bearings', where each group has its own", "bounds");
      bearings = new BearingsSection(levels, above, plan, design).read(layer.get("bearings"));
      dampers =
          layer.getOr(
              "dampers",
              list -> DampersSection.read(list, levels.requireMassFrom(above, "dampers")),
              dampers);
    } else {
      layer.refuse("without 'bearings', as effective values include them", "dampers");
    }
    ForceLaw law =
        bearings.isEmpty()
            ? ForceLaw.of(effectiveLaw(layer, design))
            : IsolationLayer.sumOf(bearings, dampers);
    Double moat = layer.find("moat_clearance").map(DeviceValues::displacement).orElse(null);
    double tolerance =
        layer.getOr(
            "stiffness_tolerance",
            each -> each.quantity(1, 100, Unit.PER_CENT),
            DEFAULT_STIFFNESS_TOLERANCE);
    String below = levels.idAt(above - 1);
    return new IsolationLayer(
        below,
        levels.idAt(above),
        design,
        total,
        capacity,
        moat,
        tolerance,
        law.bilinearAt(design),
        bearings,
        dampers,
        law,
        DeviceValues.bounds(layer, "strength", true),
        layer
            .find("residual_offset_limit")
            .map(each -> each.quantity(1, 3000, Unit.MILLIMETRE))
            .orElse(null),
        defaults(layer));
  }

  private static Set<IsolationLayer.Default> defaults(YamlMapping layer) {
    Set<IsolationLayer.Default> assumed = EnumSet.allOf(IsolationLayer.Default.class);
    assumed.removeIf(value -> layer.has(value.name().toLowerCase(Locale.ROOT)));
    if (layer.has("bearings") && !BearingsSection.hasEffectiveValues(layer.get("bearings"))) {
      assumed.remove(IsolationLayer.Default.LOOP_SHAPE);
    }
    return assumed;
  }

  private static BilinearLaw effectiveLaw(YamlMapping layer, double designDisplacement) {
    if (!layer.has("effective_period")) {
      String cause =
          "the layer's stiffness is not given. Add 'bearings', or 'effective_period' with 'effective_damping'.";
      throw layer.whole().mistake(cause);
    }
    double period = layer.get("effective_period").quantity(0.3, 15, Unit.SECOND);
    double damping = DeviceValues.damping(layer.get("effective_damping"));
    return BilinearLaw.equivalentTo(Math.pow(2 * Math.PI / period, 2), damping, designDisplacement);
  }

  private static Optional<Double> atLeast(
      YamlMapping layer, String key, double least, String leastName) {
    Optional<Double> value = layer.find(key).map(DeviceValues::displacement);
    if (value.isPresent() && value.get() < least) {
      String shown = Unit.MILLIMETRE.format(least);
      throw layer.mistake(
          key, "'%s' is less than %s, %s. Check the two.".formatted(key, leastName, shown));
    }
    return value;
  }
}
