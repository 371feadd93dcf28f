package org.isowatch.analytics.assessment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.PropertyRange;
import org.isowatch.core.building.Bound;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Severity;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;

/**
 * A layer's stiffness and damping in its largest cycle, beside those specified for the same
 * displacement.
 *
 * <p>Damping is judged by the loop's area, which is friction or F0 whatever the stiffness: a flat
 * slider has the same share of critical damping at any friction.
 */
record LayerProperties(IsolationLayer layer, ForceLaw fitted, LargestCycle cycle) {
  /** Bounds hold all that may change in a device, so only the error of measuring is added. */
  private static final double STIFFNESS_ERROR = 0.1;

  private static final double LOOP_ERROR = 0.25;

  /** Ours: how far the loop's area may be from the nominal one, as a share of it. */
  private static final double LOOP_TOLERANCE = 0.5;

  /** A difference of under this share of critical damping cannot be told from none. */
  private static final double DAMPING_RESOLUTION = 0.05;

  /** With only what is specified at a peak displacement. */
  static LayerResult.Stiffness unknownAt(IsolationLayer layer, double peak) {
    double unknown = Double.NaN;
    return new LayerResult.Stiffness(
        unknown,
        unknown,
        layer.forceLaw().effectivePeriod(peak),
        layer.forceLaw().effectiveDamping(peak),
        unknown,
        unknown,
        unknown,
        unknown,
        unknown);
  }

  /** For the mass that the layer carries, kg. */
  LayerResult.Stiffness result(double mass) {
    double peak = cycle.displacement();
    BilinearLaw law = fitted.bilinearAt(peak);
    return new LayerResult.Stiffness(
        cycle.period(),
        cycle.dampingOf(cycle.loopArea()),
        layer.forceLaw().effectivePeriod(peak),
        layer.forceLaw().effectiveDamping(peak),
        overSpecified(cycle.stiffness()),
        law.strength() * mass,
        law.postYieldStiffness() * mass,
        law.strength(),
        law.postYieldStiffness(),
        stiffnessRange(),
        dampingRange());
  }

  /** Each check's value is the departure from nominal, and its limit is that on the same side. */
  List<Check> checks() {
    return List.of(
        check(CheckKind.STIFFNESS, overSpecified(cycle.stiffness()), 1, stiffnessRange()),
        check(
            CheckKind.DAMPING,
            cycle.dampingOf(cycle.loopArea()),
            dampingOf(layer.forceLaw()),
            dampingRange()));
  }

  private Check check(CheckKind kind, double measured, double nominal, PropertyRange range) {
    double departure = Math.abs(measured - nominal);
    Limit limit =
        measured > nominal
            ? new Limit(range.greatest() - nominal, range.greatestOrigin())
            : new Limit(nominal - range.least(), range.leastOrigin());
    Severity level = departure > limit.value() ? Severity.WARNING : Severity.NONE;
    return Check.of(kind, layer.name(), departure, limit, level, false);
  }

  private double overSpecified(double stiffness) {
    return stiffness / layer.forceLaw().effectiveStiffness(cycle.displacement());
  }

  private double dampingOf(ForceLaw law) {
    return cycle.dampingOf(law.loopArea(cycle.displacement()));
  }

  private PropertyRange stiffnessRange() {
    double tolerance = layer.stiffnessTolerance();
    return range(
        law -> overSpecified(law.effectiveStiffness(cycle.displacement())),
        new Limit(tolerance, layer.originOf(IsolationLayer.Default.STIFFNESS_TOLERANCE)),
        Math.min(tolerance, STIFFNESS_ERROR));
  }

  private PropertyRange dampingRange() {
    double tolerance = Math.max(DAMPING_RESOLUTION, LOOP_TOLERANCE * dampingOf(layer.forceLaw()));
    return range(this::dampingOf, new Limit(tolerance, LimitOrigin.ASSUMED), LOOP_ERROR);
  }

  /** The bounds with the error of measuring, but never less than nominal ± the tolerance. */
  private PropertyRange range(ToDoubleFunction<ForceLaw> property, Limit tolerance, double error) {
    double nominal = property.applyAsDouble(layer.forceLaw());
    double least = nominal - tolerance.value();
    double greatest = nominal + tolerance.value();
    if (!layer.hasBounds()) {
      return new PropertyRange(
          Double.NaN, Double.NaN, least, greatest, tolerance.origin(), tolerance.origin());
    }
    double soft = property.applyAsDouble(layer.at(Bound.LOWER).forceLaw());
    double stiff = property.applyAsDouble(layer.at(Bound.UPPER).forceLaw());
    double lower = Math.min(soft, stiff);
    double upper = Math.max(soft, stiff);
    return new PropertyRange(
        lower,
        upper,
        Math.min(least, (1 - error) * lower),
        Math.max(greatest, (1 + error) * upper),
        (1 - error) * lower < least ? LimitOrigin.DESIGNER : tolerance.origin(),
        (1 + error) * upper > greatest ? LimitOrigin.DESIGNER : tolerance.origin());
  }
}
