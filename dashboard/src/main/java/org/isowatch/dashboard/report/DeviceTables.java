package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.BearingType;
import org.isowatch.core.building.Bound;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.DamperGroup;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.PropertyBounds;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.Dashpot;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Unit;

/** The bearings and dampers of one layer as the building file gives them, and what they sum to. */
final class DeviceTables {
  private final ReportText words;
  private final IsolationLayer layer;

  /** That the layer carries, kg. Laws are held per unit of it. */
  private final double mass;

  DeviceTables(ReportText words, Building building, IsolationLayer layer) {
    this.words = words;
    this.layer = layer;
    this.mass = building.massFrom(building.indexOf(layer.above()));
  }

  Markup markup() {
    List<Markup> tables = new ArrayList<>();
    if (layer.bearings().isEmpty()) {
      tables.add(Captioned.table(words.say("caption.effective", layer.name()), effective()));
    }
    for (BearingGroup group : layer.bearings()) {
      tables.add(table("bearing." + group.type(), group.count(), bearing(group)));
    }
    for (DamperGroup group : layer.dampers()) {
      tables.add(table("damper." + Json.wordFor(group.type()), group.count(), damper(group)));
    }
    if (!layer.bearings().isEmpty() || layer.hasBounds()) {
      String at = words.given(layer.designDisplacement(), Unit.MILLIMETRE);
      tables.add(Captioned.table(words.say("caption.whole-layer", layer.name(), at), whole()));
    }
    return Markup.all(tables);
  }

  private Markup table(String type, int count, List<List<?>> rows) {
    return Captioned.table(
        words.say("caption.devices", layer.name(), words.say(type), Integer.toString(count)), rows);
  }

  private List<List<?>> effective() {
    List<List<?>> rows = words.table("quantity", "value", "origin");
    double design = layer.designDisplacement();
    ForceLaw law = layer.forceLaw();
    rows.add(given("effective-period", law.effectivePeriod(design), Unit.SECOND));
    rows.add(given("effective-damping", law.effectiveDamping(design), Unit.PER_CENT));
    rows.add(assumedShape(law.main()));
    rows.add(assumed("bearing-positions", words.say("positions-assumed")));
    rows.addAll(bounds(layer.bounds(), "strength", true));
    return rows;
  }

  private List<List<?>> bearing(BearingGroup group) {
    List<List<?>> rows = words.table("of-one-device", "value", "origin");
    if (group.type().slides()) {
      rows.addAll(slider(group));
    } else if (group.assumed().contains(BearingGroup.Default.LOOP_SHAPE)) {
      double design = layer.designDisplacement();
      double stiffness = mass * group.law().effectiveStiffness(design);
      rows.add(given("effective-stiffness", stiffness, Unit.KILONEWTON_PER_METRE));
      rows.add(given("effective-damping", group.law().effectiveDamping(design), Unit.PER_CENT));
      rows.add(assumedShape(group.law()));
    } else {
      rows.addAll(bilinear(group.law()));
    }
    RubberGeometry rubber = group.rubber();
    if (rubber != null) {
      rows.add(given("diameter", rubber.diameter(), Unit.MILLIMETRE));
      rows.add(given("rubber-thickness", rubber.rubberThickness(), Unit.MILLIMETRE));
    }
    rows.add(
        group.positions().isEmpty()
            ? assumed("bearing-positions", words.say("positions-assumed"))
            : given("bearing-positions", words.say("positions-given")));
    boolean slides = group.type().slides();
    rows.addAll(bounds(group.bounds(), slides ? "friction" : "strength", !slides));
    return rows;
  }

  /** Friction and radii, from F0 = μN and k = N/R (8.5). */
  private List<List<?>> slider(BearingGroup group) {
    ForceLaw law = group.forceLaw();
    double load = group.load();
    List<List<?>> rows = new ArrayList<>();
    rows.add(given("friction", words.number(law.main().strength() / load, 4)));
    if (group.type() == BearingType.FRICTION_PENDULUM) {
      rows.addAll(radii(law, load));
    }
    String force = words.given(mass * load, Unit.KILONEWTON);
    rows.add(
        group.assumed().contains(BearingGroup.Default.LOAD)
            ? assumed("load", words.say("equal-share", force))
            : given("load", force));
    rows.add(assumed("slip", words.given(law.main().yieldDisplacement(), Unit.MILLIMETRE)));
    return rows;
  }

  /** A stage begins wherever a part of the law yields, or starts to act. */
  private List<List<?>> radii(ForceLaw law, double load) {
    double stiffness = law.main().postYieldStiffness();
    if (law.isBilinear()) {
      return List.of(given("radius", load / stiffness, Unit.METRE));
    }
    Map<Double, Double> changes = new TreeMap<>(Map.of(0.0, 0.0));
    for (BilinearLaw loop : law.loops()) {
      stiffness += loop.effectiveStiffness(0);
      changes.merge(loop.yieldDisplacement(), -loop.effectiveStiffness(0), Double::sum);
    }
    law.stiffenings().forEach(each -> changes.merge(each.onset(), each.stiffness(), Double::sum));
    List<List<?>> rows = new ArrayList<>();
    for (Map.Entry<Double, Double> change : changes.entrySet()) {
      stiffness += change.getValue();
      String stage =
          words.say(
              "stage-value",
              words.given(load / stiffness, Unit.METRE),
              words.given(change.getKey(), Unit.MILLIMETRE));
      String name = words.say("stage", Integer.toString(rows.size() + 1));
      rows.add(List.of(name, stage, words.origin(LimitOrigin.DESIGNER)));
    }
    return rows;
  }

  private List<List<?>> damper(DamperGroup group) {
    List<List<?>> rows = words.table("of-one-device", "value", "origin");
    ForceLaw law = group.law();
    for (BilinearLaw loop : law.loops()) {
      double hardening = law.main().postYieldStiffness();
      rows.addAll(bilinear(new BilinearLaw(loop.strength(), hardening, loop.yieldDisplacement())));
    }
    for (Dashpot dashpot : law.dashpots()) {
      rows.add(given("damper-force", mass * dashpot.coefficient(), Unit.KILONEWTON));
      rows.add(given("exponent", words.number(dashpot.exponent())));
    }
    boolean viscous = group.type() == DamperGroup.Type.VISCOUS;
    rows.add(assumed("damper-layout", words.say(viscous ? "half-each-way" : "as-the-bearings")));
    rows.addAll(bounds(group.bounds(), viscous ? "force" : "strength", !viscous));
    return rows;
  }

  private List<List<?>> bilinear(BilinearLaw law) {
    return List.of(
        given("strength", mass * law.strength(), Unit.KILONEWTON),
        given("post-yield-stiffness", mass * law.postYieldStiffness(), Unit.KILONEWTON_PER_METRE),
        given("yield-displacement", law.yieldDisplacement(), Unit.MILLIMETRE));
  }

  private List<?> assumedShape(BilinearLaw law) {
    String yield = words.given(law.yieldDisplacement(), Unit.MILLIMETRE);
    return assumed("loop-shape", words.say("bilinear-from", yield));
  }

  private List<List<?>> bounds(PropertyBounds bounds, String strength, boolean withStiffness) {
    if (bounds.equals(PropertyBounds.NONE)) {
      return List.of(List.of(words.say("bounds"), words.say("not-given"), "–"));
    }
    List<List<?>> rows = new ArrayList<>();
    rows.add(factors(strength, bounds.lowerStrength(), bounds.upperStrength()));
    if (withStiffness) {
      rows.add(factors("post-yield-stiffness", bounds.lowerStiffness(), bounds.upperStiffness()));
    }
    return rows;
  }

  private List<?> factors(String key, double lower, double upper) {
    String name = words.say("bounds-of", words.say(key));
    return lower == 1 && upper == 1
        ? List.of(name, words.say("not-given"), "–")
        : List.of(
            name,
            words.say("factors", words.number(lower), words.number(upper)),
            words.origin(LimitOrigin.DESIGNER));
  }

  private List<List<?>> whole() {
    List<List<?>> rows =
        words.table("properties", "effective-stiffness", "effective-period", "effective-damping");
    double design = layer.designDisplacement();
    for (Bound bound : layer.hasBounds() ? List.of(Bound.values()) : List.of(Bound.NOMINAL)) {
      ForceLaw law = layer.at(bound).forceLaw();
      rows.add(
          List.of(
              words.say("bound." + Json.wordFor(bound)),
              words.quantity(mass * law.effectiveStiffness(design), Unit.KILONEWTON_PER_MILLIMETRE),
              words.quantity(law.effectivePeriod(design), Unit.SECOND),
              words.quantity(law.effectiveDamping(design), Unit.PER_CENT)));
    }
    return rows;
  }

  private List<?> given(String key, double value, Unit unit) {
    return given(key, words.given(value, unit));
  }

  private List<?> given(String key, String value) {
    return List.of(words.say(key), value, words.origin(LimitOrigin.DESIGNER));
  }

  private List<?> assumed(String key, String value) {
    return List.of(words.say(key), value, words.origin(LimitOrigin.ASSUMED));
  }
}
