package org.isowatch.analytics.demand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.displacement.Doubts;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.displacement.SpanMotion;
import org.isowatch.analytics.displacement.SpanSensors;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.SensorGroup;
import org.isowatch.analytics.floors.VerticalGroup;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.jspecify.annotations.Nullable;

/** Every peak of one event, and the limits that they are checked against. Serves both paths. */
public final class Demands {
  /** The share that is sure of a sum over levels, some interpolated; and once sensors are lost. */
  private static final double SURE_OF_SUM = 0.8;

  private static final double SURE_OF_IMPAIRED_SUM = 0.4;

  /** The same of any figure, when the offsets are only the means of some shaking. */
  private static final double SURE_WITHOUT_BASELINE = 0.8;

  private final Floors floors;
  private final Building building;
  private final List<LayerPeaks> layers;
  private final List<Drift> drifts = new ArrayList<>();
  private final Map<Integer, Peak> accelerations = new LinkedHashMap<>();
  private final Map<Integer, Peak> verticals = new LinkedHashMap<>();
  private final List<Shear> shears = new ArrayList<>();
  private final List<Check> voided = new ArrayList<>();
  private final List<WatchedLimit> limits = new ArrayList<>();

  /** The drift ratio of the storeys in a span. */
  public record Drift(SpanSensors sensors, Peak peak) {

    /** A null motion means that the span is out of sight. */
    public void observe(@Nullable SpanMotion motion, Doubts doubts) {
      peak.observe(
          motion == null ? Double.NaN : motion.best().atCentre() / sensors.height(),
          motion == null ? Double.NaN : motion.least().atCentre() / sensors.height(),
          doubts.isSwayComplete());
    }
  }

  /** The shear, N, in the storey below a level. */
  public record Shear(int level, double[] masses, Peak peak) {}

  /** For floors that have not yet taken a row. */
  public Demands(Floors floors) {
    this.floors = floors;
    this.building = floors.layout().building();
    this.layers =
        building.isolation().stream().map(layer -> new LayerPeaks(floors, layer)).toList();
    layers.stream()
        .filter(peaks -> peaks.sensors.isMonitored())
        .map(LayerLimits::of)
        .forEach(limits::addAll);
    Span.storeys(floors.layout()).forEach(this::addDrift);
    IntStream.of(floors.layout().instrumentedLevels()).forEach(this::addAcceleration);
    IntStream.range(1, building.levels().size()).forEach(this::addShear);
    IntStream.of(floors.verticals().instrumentedLevels()).forEach(this::addVertical);
  }

  private void addDrift(Span span) {
    Drift drift = new Drift(new SpanSensors(floors, span), new Peak());
    if (drift.sensors.isMonitored()) {
      drifts.add(drift);
      Limit limit =
          new Limit(
              building.superstructure().driftLimit(), building.superstructure().driftLimitOrigin());
      String where = idOf(span.lower()) + "–" + idOf(span.upper());
      limits.add(new WatchedLimit(CheckKind.STOREY_DRIFT, where, drift.peak, limit, false));
    }
  }

  private void addAcceleration(int level) {
    Peak peak = new Peak();
    accelerations.put(level, peak);
    addLimit(CheckKind.FLOOR_ACCELERATION, idOf(level), peak, building.accelerationLimit(level));
  }

  private void addVertical(int level) {
    Peak peak = new Peak();
    verticals.put(level, peak);
    addLimit(
        CheckKind.VERTICAL_ACCELERATION,
        idOf(level),
        peak,
        building.levels().get(level).verticalAccelerationLimit());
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

  /** For a limit that only the designer can give. */
  private void addLimit(CheckKind kind, String where, Peak peak, @Nullable Double value) {
    if (value != null) {
      limits.add(
          new WatchedLimit(kind, where, peak, new Limit(value, LimitOrigin.DESIGNER), false));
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
          observeAcceleration(peak, group.resultant(), group.gainTolerance(), !group.isImpaired());
        });
    verticals.forEach(
        (level, peak) -> {
          VerticalGroup group = floors.verticals().on(level);
          observeAcceleration(
              peak,
              group.works() ? Math.abs(group.heave()) : Double.NaN,
              group.gainTolerance(),
              !group.isImpaired());
        });
    for (LayerPeaks layer : layers) {
      if (layer.seesLoads()) {
        layer.loads.observe(layer.groups);
      }
    }
    for (Shear shear : shears) {
      double first = floors.inertia(shear.masses, 0);
      double second = floors.inertia(shear.masses, 1);
      observeSum(
          shear.peak,
          Math.sqrt(first * first + second * second),
          !floors.isImpairedFrom(shear.level));
    }
  }

  /** Takes the peak acceleration of a level that the rows lack because of its clock. */
  public void observeApart(int level, double acceleration) {
    observeAcceleration(
        requireNonNull(accelerations.get(level)),
        acceleration,
        floors.accelerometersOn(level).gainTolerance(),
        false);
  }

  private static void observeAcceleration(
      Peak peak, double value, double gainTolerance, boolean complete) {
    peak.observe(value, (1 - gainTolerance) * value, complete);
  }

  static void observeSum(Peak peak, double value, boolean complete) {
    peak.observe(value, (complete ? SURE_OF_SUM : SURE_OF_IMPAIRED_SUM) * value, complete);
  }

  /** Forgets a span's peaks, which came of a wrong gain. */
  public void voidPeaks(Peak... peaks) {
    voided.addAll(checks());
    Stream.of(peaks).forEach(Peak::forget);
    for (LayerPeaks layer : layers) {
      if (List.of(peaks).contains(layer.bearing)) {
        layer.groups.forEach(group -> group.displacement.forget());
      }
    }
  }

  /** The checks as they stood before peaks were voided, if any were since the last call. */
  public List<Check> takeVoided() {
    if (voided.isEmpty()) {
      return List.of();
    }
    List<Check> standing = checks();
    List<Check> taken = voided.stream().filter(check -> !standing.contains(check)).toList();
    voided.clear();
    return taken;
  }

  /** For a clipped sensor or a record cut short, after which no peak can be taken as the whole. */
  public void markIncomplete() {
    limits.forEach(limit -> limit.peak().markIncomplete(1));
  }

  /** For a start in mid-shaking, which also leaves the offsets rough. */
  public void markWithoutBaseline() {
    limits.forEach(limit -> limit.peak().markIncomplete(SURE_WITHOUT_BASELINE));
  }

  /** Grows whenever any check rises to a higher level. */
  public int severityScore() {
    int count = 0;
    for (WatchedLimit limit : limits) {
      Severity severity = limit.severity(building.thresholds());
      count +=
          (severity.exceeds(Severity.NONE) ? 1 : 0)
              + (severity.exceeds(Severity.WATCH) ? 1 : 0)
              + (severity.exceeds(Severity.WARNING) ? 1 : 0);
    }
    return count;
  }

  public List<Check> checks() {
    return checks(Peak::value);
  }

  /** The same, each with the likeliest value of what was seen in place of a lower bound. */
  public List<Check> likelyChecks() {
    return checks(Peak::likely);
  }

  private List<Check> checks(ToDoubleFunction<Peak> value) {
    return limits.stream()
        .map(limit -> limit.check(value.applyAsDouble(limit.peak()), building.thresholds()))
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

  /** By level, for those with a vertical sensor. */
  public Map<Integer, Peak> verticalAccelerations() {
    return verticals;
  }
}
