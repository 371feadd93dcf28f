package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.IsolationLayer.Default;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.building.Superstructure;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Every limit of a building with who set it, and the limits that nobody has set. */
record LimitTable(ReportText words, Building building) {

  Markup markup() {
    List<List<?>> rows = words.table("limit", "where", "value", "origin");
    building.isolation().forEach(layer -> rows.addAll(ofLayer(layer)));
    Superstructure storeys = building.superstructure();
    Limit drift = new Limit(storeys.driftLimit(), storeys.driftLimitOrigin());
    rows.add(row("drift", words.say("all-storeys"), drift, Unit.PER_CENT));
    List<Level> levels = building.levels();
    rows.addAll(byLevel("acceleration", at -> inUnit(building.accelerationLimit(at), Unit.G)));
    rows.addAll(
        byLevel("vertical", at -> inUnit(levels.get(at).verticalAccelerationLimit(), Unit.G)));
    rows.addAll(byLevel("shear", at -> inUnit(levels.get(at).shearLimit(), Unit.KILONEWTON)));
    rows.addAll(
        byLevel(
            "ductility",
            at -> Optional.ofNullable(levels.get(at).ductilityFactor()).map(words::number)));
    rows.add(thresholds());
    return Captioned.table(words.say("caption.limits"), rows);
  }

  private List<List<?>> ofLayer(IsolationLayer layer) {
    String name = layer.name();
    Limit total =
        new Limit(
            layer.totalDesignDisplacement(), layer.originOf(Default.TOTAL_DESIGN_DISPLACEMENT));
    Limit capacity = new Limit(layer.capacity(), layer.originOf(Default.CAPACITY));
    Limit tolerance =
        new Limit(layer.stiffnessTolerance(), layer.originOf(Default.STIFFNESS_TOLERANCE));
    List<List<?>> rows = new ArrayList<>();
    rows.add(designers("design", name, layer.designDisplacement(), Unit.MILLIMETRE));
    rows.add(row("total", name, total, Unit.MILLIMETRE));
    rows.add(row("capacity", name, capacity, Unit.MILLIMETRE));
    rows.add(designers("moat", name, layer.moatClearance(), Unit.MILLIMETRE));
    rows.add(designers("residual", name, layer.residualOffsetLimit(), Unit.MILLIMETRE));
    rows.add(row("stiffness", name, tolerance, Unit.PER_CENT));
    for (BearingGroup group : layer.bearings()) {
      String type = words.say("bearing." + group.type());
      String where =
          layer.bearings().size() == 1
              ? name
              : words.say("group", name, type, Integer.toString(group.count()));
      RubberGeometry rubber = group.rubber();
      if (rubber != null) {
        rows.add(row("shear-strain", where, rubber.shearStrainLimit(), Unit.PER_CENT));
        rows.add(row("overlap", where, rubber.leastOverlap(), Unit.PER_CENT));
      }
      if (group.axialCapacity() != null) {
        rows.add(designers("axial", where, group.axialCapacity(), Unit.KILONEWTON));
      }
    }
    return rows;
  }

  /** One row for each value, with the levels that share it. */
  private List<List<?>> byLevel(String key, IntFunction<Optional<String>> limitAt) {
    Map<String, List<String>> levels = new LinkedHashMap<>();
    for (int index = 0; index < building.levels().size(); index++) {
      String id = building.levels().get(index).id();
      limitAt
          .apply(index)
          .ifPresent(value -> levels.computeIfAbsent(value, first -> new ArrayList<>()).add(id));
    }
    if (levels.isEmpty()) {
      return List.of(notGiven(key, "–"));
    }
    List<List<?>> rows = new ArrayList<>();
    levels.forEach(
        (value, ids) -> rows.add(row(key, String.join(", ", ids), value, LimitOrigin.DESIGNER)));
    return rows;
  }

  private Optional<String> inUnit(@Nullable Double value, Unit unit) {
    return Optional.ofNullable(value).map(given -> words.given(given, unit));
  }

  private List<?> thresholds() {
    Thresholds shares = building.thresholds();
    String values =
        "%s / %s / %s"
            .formatted(
                words.number(100 * shares.watch()),
                words.number(100 * shares.warning()),
                words.quantity(shares.alarm(), Unit.PER_CENT));
    boolean usual = shares.equals(Thresholds.DEFAULT);
    return row("thresholds", "–", values, usual ? LimitOrigin.ASSUMED : LimitOrigin.DESIGNER);
  }

  private List<?> designers(String key, String where, @Nullable Double value, Unit unit) {
    return value == null
        ? notGiven(key, where)
        : row(key, where, new Limit(value, LimitOrigin.DESIGNER), unit);
  }

  private List<?> notGiven(String key, String where) {
    return List.of(words.say("limit." + key), where, "–", words.say("not-checked"));
  }

  private List<?> row(String key, String where, Limit limit, Unit unit) {
    return row(key, where, words.given(limit.value(), unit), limit.origin());
  }

  /** A limit that the designer did not set comes with what it rests on. */
  private List<?> row(String key, String where, String value, LimitOrigin origin) {
    String basis = origin == LimitOrigin.DESIGNER ? "" : ": " + words.say("basis." + key);
    return List.of(
        words.say("limit." + key), where, value, Markup.all(words.origin(origin), basis));
  }
}
