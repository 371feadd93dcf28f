package org.isowatch.core.testing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/**
 * A small test building on undamped bearings of period 3 s, and simulated records of it whose
 * displacement is known in closed form.
 */
public final class Clinic {
  public static final String YAML =
      """
      id: clinic
      name: Поликлиника
      plan: {x: 24 m, y: 12 m, x_azimuth: 90}
      site: {ag: 0.3 g, soil: II}
      superstructure: {partitions: brittle, fixed_base_period: 0.1 s}
      levels:
        - {id: ground, elevation: -1 m}
        - {id: base, elevation: 0 m, mass: 400 t}
        - {id: roof, elevation: 8 m, mass: 400 t}
      isolation:
        - below: ground
          above: base
          design_displacement: 200 mm
          total_design_displacement: 250 mm
          moat_clearance: 500 mm
          effective_period: 3 s
          effective_damping: 0 %
      limits: {floor_acceleration: 0.5 g}
      sensors:
        - {channel: GX, level: ground, azimuth: 90, unit: m/s2}
        - {channel: GY, level: ground, azimuth: 0, unit: m/s2}
        - {channel: BX, level: base, azimuth: 90, unit: m/s2}
        - {channel: BW, level: base, x: -12 m, azimuth: 0, unit: m/s2}
        - {channel: BE, level: base, x: 12 m, azimuth: 180, unit: m/s2}
        - {channel: RX, level: roof, azimuth: 270, unit: m/s2}
        - {channel: RY, level: roof, azimuth: 0, unit: m/s2}
      """;

  public static final BuildingFile FILE = BuildingFile.parse("clinic.yaml", YAML);
  public static final Building BUILDING = FILE.building();
  public static final Instant START = Instant.parse("2026-03-01T09:00:00Z");
  public static final double RATE = 100;

  /** Seconds of quiet before the sway, and the sway's length. */
  public static final double ONSET = 20;

  public static final double LENGTH = 12;

  /** ω² of the bearings: the base's acceleration is minus this times its displacement. */
  public static final double STIFFNESS = Math.pow(2 * Math.PI / 3, 2);

  /** Its second stage begins at 24 mm and its third at 72 mm; it meets its rim at 400 mm. */
  public static final String TRIPLE_PENDULUM =
      "type: friction-pendulum, stages: [{friction: 2 %, radius: 0.6 m}, {friction: 6 %, radius: 2.4 m}, {friction: 8 %, radius: 4.2 m}, {displacement: 400 mm, radius: 0.6 m}]";

  private Clinic() {}

  public static Building changed(String from, String to) {
    if (!YAML.contains(from)) {
      throw new IllegalArgumentException("the building file has no '" + from + "'");
    }
    return BuildingFile.parse("clinic.yaml", YAML.replace(from, to)).building();
  }

  /**
   * The clinic with these keys of a layer, joined by semicolons, in place of its effective values.
   */
  public static Building isolatedBy(String keys) {
    return changed(
        "effective_period: 3 s\n    effective_damping: 0 %", keys.replace("; ", "\n    "));
  }

  /** A 2 s cosine under a sin⁴ window, which is exactly 1 at the middle and less elsewhere. */
  public static double shape(double time, double length) {
    if (time < 0 || time > length) {
      return 0;
    }
    return Math.pow(Math.sin(Math.PI * time / length), 4) * Math.cos(Math.PI * (time - length / 2));
  }

  /** A minute in which the layer sways once to the given peak, m. */
  public static Recording sway(double peak) {
    return record(BUILDING, time -> peak * shape(time - ONSET, LENGTH), 60, RATE);
  }

  /**
   * What the sensors record, with noise and offsets, when a rigid superstructure moves by the given
   * function of time along the direction (0.8, 0.6).
   */
  public static Recording record(
      Building building, DoubleUnaryOperator displacement, double seconds, double rate) {
    double step = 1e-4;
    DoubleUnaryOperator relative =
        time ->
            (displacement.applyAsDouble(time + step)
                    - 2 * displacement.applyAsDouble(time)
                    + displacement.applyAsDouble(time - step))
                / (step * step);
    Random random = new Random(7);
    List<Trace> traces = new ArrayList<>();
    for (Sensor sensor : building.sensors()) {
      double azimuth = Math.toRadians(sensor.azimuth());
      double share = 0.8 * Math.sin(azimuth) + 0.6 * Math.cos(azimuth);
      double offset = 0.4 * (random.nextDouble() - 0.5);
      double[] samples = new double[(int) Math.round(seconds * rate)];
      for (int index = 0; index < samples.length; index++) {
        double time = index / rate;
        double above = -STIFFNESS * displacement.applyAsDouble(time);
        double acceleration =
            sensor.level().equals("ground") ? above - relative.applyAsDouble(time) : above;
        double value =
            sensor.kind() == Sensor.Kind.DISPLACEMENT
                ? displacement.applyAsDouble(time)
                : acceleration;
        double noise = sensor.kind() == Sensor.Kind.DISPLACEMENT ? 1e-4 : 1e-3;
        samples[index] = share * value + offset + noise * random.nextGaussian();
      }
      traces.add(new Trace(sensor.channel(), Nanos.of(START), rate, samples, null));
    }
    return Recording.simulated(traces);
  }

  /** A record in which some channels' traces are replaced. */
  public static Recording edit(
      Recording recording, String channelPattern, Function<Trace, List<Trace>> change) {
    List<Trace> traces =
        recording.traces().stream()
            .flatMap(
                trace ->
                    trace.channel().matches(channelPattern)
                        ? change.apply(trace).stream()
                        : Stream.of(trace))
            .toList();
    return new Recording(traces, recording.dated(), recording.simulated());
  }

  /** A trace without the samples from one second of the record up to another. */
  public static List<Trace> without(Trace trace, double from, double to) {
    return Stream.concat(
            trace.between(Long.MIN_VALUE, at(from)).stream(),
            trace.between(at(to), Long.MAX_VALUE).stream())
        .toList();
  }

  /** A trace whose samples are changed by a function of the record's second and the old value. */
  public static List<Trace> mapped(Trace trace, DoubleBinaryOperator change) {
    double[] samples = new double[trace.length()];
    Arrays.setAll(
        samples, index -> change.applyAsDouble(index / trace.rate(), trace.samples()[index]));
    return List.of(new Trace(trace.channel(), trace.start(), trace.rate(), samples, null));
  }

  public static long at(double second) {
    return Nanos.of(START) + Nanos.ofSeconds(second);
  }
}
