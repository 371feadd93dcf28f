package org.isowatch.analytics.demand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.displacement.SpanSensors;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.analytics.floors.SensorGroup;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.jspecify.annotations.Nullable;

/** Every peak of one event, and the limits that they are checked against. Serves both paths. */
public final class Demands {
  private final Floors floors;
  private final Building building;
  private final List<LayerPeaks> layers;
  private final List<Drift> drifts = new ArrayList<>();
  private final Map<Integer, Peak> accelerations = new LinkedHashMap<>();
  private final List<Shear> shears = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();

  /** The drift ratio of the storeys in a span. */
  public record Drift(SpanSensors sensors, double height, Peak peak) {

    /** A null motion means that the span is out of sight. */
    public void observe(@Nullable PlanMotion motion, boolean complete) {
      peak.observe(motion == null ? Double.NaN : motion.atCentre() / height, complete);
    }
  }

  /** The shear, N, in the storey below a level. */
  public record Shear(int level, double[] masses, Peak peak) {}

  private record Limit(CheckKind kind, String where, Peak peak, double value) {}

  /** For floors that have not yet taken a row. */
  public Demands(Floors floors) {
    this.floors = floors;
    this.building = floors.layout().building();
    this.layers =
        building.isolation().stream().map(layer -> new LayerPeaks(floors, layer)).toList();
    layers.stream().filter(peaks -> peaks.sensors.isMonitored()).forEach(this::addLimits);
    Span.storeys(floors.layout()).forEach(this::addDrift);
    IntStream.of(floors.layout().instrumentedLevels()).forEach(this::addAcceleration);
    IntStream.range(1, building.levels().size()).forEach(this::addShear);
  }

  private void addLimits(LayerPeaks peaks) {
    IsolationLayer layer = peaks.layer;
    addLimit(
        CheckKind.ISOLATOR_DISPLACEMENT, layer.name(), peaks.centre, layer.designDisplacement());
    if (peaks.seesTwist()) {
      addLimit(
          CheckKind.BEARING_DISPLACEMENT,
          layer.name(),
          peaks.bearing,
          layer.totalDesignDisplacement());
    }
    addLimit(CheckKind.BEARING_CAPACITY, layer.name(), peaks.bearing, layer.capacity());
    addLimit(CheckKind.MOAT_CLEARANCE, layer.name(), peaks.corner, layer.moatClearance());
  }

  private void addDrift(Span span) {
    Drift drift = new Drift(new SpanSensors(floors, span), span.height(building), new Peak());
    if (drift.sensors.isMonitored()) {
      drifts.add(drift);
      addLimit(
          CheckKind.STOREY_DRIFT,
          idOf(span.lower()) + "–" + idOf(span.upper()),
          drift.peak,
          building.superstructure().driftLimit());
    }
  }

  private void addAcceleration(int level) {
    Peak peak = new Peak();
    accelerations.put(level, peak);
    addLimit(CheckKind.FLOOR_ACCELERATION, idOf(level), peak, building.accelerationLimit(level));
  }

  private void addShear(int level) {
    boolean allSeen =
        IntStream.range(level, building.levels().size())
            .allMatch(above -> floors.isKnown(above, 0) || floors.isKnown(above, 1));
    if (allSeen && !Double.isNaN(building.massFrom(level))) {
      Shear shear = new Shear(level, Span.massesFrom(building, level), new Peak());
      shears.add(shear);
      addLimit(
          CheckKind.STOREY_SHEAR,
          idOf(level),
          shear.peak,
          building.levels().get(level).shearLimit());
    }
  }

  private void addLimit(CheckKind kind, String where, Peak peak, @Nullable Double value) {
    if (value != null) {
      limits.add(new Limit(kind, where, peak, value));
    }
  }

  public String idOf(int level) {
    return building.levels().get(level).id();
  }

  /** Takes the accelerations and shears of the row that the floors have just solved. */
  public void observeFloors() {
    accelerations.forEach(
        (level, peak) -> {
          SensorGroup group = floors.accelerometersOn(level);
          peak.observe(group.resultant(), !group.isImpaired());
        });
    for (Shear shear : shears) {
      double first = floors.inertia(shear.masses, 0);
      double second = floors.inertia(shear.masses, 1);
      shear.peak.observe(
          Math.sqrt(first * first + second * second), !floors.isImpairedFrom(shear.level));
    }
  }

  /** For a clipped sensor or a missed start, after which no peak can be taken as the whole. */
  public void markIncomplete() {
    limits.forEach(limit -> limit.peak.markIncomplete());
  }

  /** Grows whenever any check rises to a higher level. */
  public int severityScore() {
    int count = 0;
    for (Limit limit : limits) {
      Severity severity = severityOf(limit);
      count +=
          (severity.exceeds(Severity.NONE) ? 1 : 0)
              + (severity.exceeds(Severity.WATCH) ? 1 : 0)
              + (severity.exceeds(Severity.WARNING) ? 1 : 0);
    }
    return count;
  }

  private Severity severityOf(Limit limit) {
    return building.thresholds().severityOf(limit.peak.value() / limit.value);
  }

  public List<Check> checks() {
    return limits.stream()
        .map(
            limit ->
                new Check(
                    limit.kind,
                    limit.where,
                    limit.peak.value(),
                    limit.value,
                    severityOf(limit),
                    limit.peak.isIncomplete()))
        .toList();
  }

  /** One for each of the building's layers, monitored or not. */
  public List<LayerPeaks> layers() {
    return layers;
  }

  public List<Drift> drifts() {
    return drifts;
  }

  public List<Shear> shears() {
    return shears;
  }

  /** By level, for the instrumented ones. */
  public Map<Integer, Peak> accelerations() {
    return accelerations;
  }
}
