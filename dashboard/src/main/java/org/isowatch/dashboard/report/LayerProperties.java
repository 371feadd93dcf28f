package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.PropertyRange;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A layer's stiffness and damping in an event, beside the specified values and their bounds. */
record LayerProperties(ReportText words, BuildingPlots plots, LayerResult layer) {

  Markup markup() {
    LayerResult.Stiffness found = layer.stiffness();
    BilinearLaw specified = specifiedLaw();
    List<List<?>> rows =
        words.table(
            "quantity",
            "recorded",
            isShapeAssumed() ? "expected" : "specified",
            "designers-bounds",
            "no-warning");
    rows.add(row("effective-period", found.period(), found.specifiedPeriod(), Unit.SECOND, null));
    rows.add(row("effective-stiffness", found.ratio(), 1, Unit.PER_CENT, found.ratioRange()));
    rows.add(
        row(
            "effective-damping",
            found.damping(),
            found.specifiedDamping(),
            Unit.PER_CENT,
            found.dampingRange()));
    rows.add(row("strength", found.strength(), specified.strength(), Unit.KILONEWTON, null));
    rows.add(
        row(
            "post-yield-stiffness",
            found.postYieldStiffness(),
            specified.postYieldStiffness(),
            Unit.KILONEWTON_PER_MILLIMETRE,
            null));
    return Captioned.table(words.say("caption.law", layer.name()), rows, notes());
  }

  /** Unknown unless the building file gives a bilinear law. */
  private BilinearLaw specifiedLaw() {
    Building building = plots.building();
    return plots
        .layerOf(layer)
        .filter(each -> each.forceLaw().isBilinear() && !isShapeAssumed())
        .map(each -> each.law().times(building.massFrom(building.indexOf(each.above()))))
        .orElse(new BilinearLaw(Double.NaN, Double.NaN, Double.NaN));
  }

  private String[] notes() {
    List<String> notes = new ArrayList<>();
    notes.add(words.say(hadImpact() ? "law-after-impact" : "law-note"));
    PropertyRange range = layer.stiffness().ratioRange();
    if (range != null && !Double.isNaN(range.lowerBound())) {
      notes.add(words.say("bounds-note"));
    }
    if (isShapeAssumed()) {
      notes.add(words.say("expected-note"));
    }
    return notes.toArray(String[]::new);
  }

  private boolean isShapeAssumed() {
    return plots
        .layerOf(layer)
        .filter(each -> each.assumed().contains(IsolationLayer.Default.LOOP_SHAPE))
        .isPresent();
  }

  /** After an impact the loops hold the wall's force too, and say nothing of the bearings. */
  private boolean hadImpact() {
    return Boolean.TRUE.equals(layer.impact());
  }

  private List<?> row(
      String key, double found, double specified, Unit unit, @Nullable PropertyRange range) {
    return List.of(
        words.say(key),
        Markup.of("span.unbroken", words.quantity(hadImpact() ? Double.NaN : found, unit)),
        Markup.of("span.unbroken", words.quantity(specified, unit)),
        range == null ? "" : bounds(range, unit),
        range == null ? "" : tolerated(range, unit));
  }

  private String bounds(PropertyRange range, Unit unit) {
    return Double.isNaN(range.lowerBound())
        ? words.say("not-given")
        : words.say(
            "from-to",
            words.quantity(range.lowerBound(), unit),
            words.quantity(range.upperBound(), unit));
  }

  private String tolerated(PropertyRange range, Unit unit) {
    double least = Math.max(0, range.least());
    return words.say(
        "from-to",
        range.leastOrigin() == range.greatestOrigin()
            ? words.quantity(least, unit)
            : words.limit(least, unit, range.leastOrigin()),
        words.limit(range.greatest(), unit, range.greatestOrigin()));
  }
}
