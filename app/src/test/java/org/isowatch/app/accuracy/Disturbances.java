package org.isowatch.app.accuracy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/** What accelerometers record between earthquakes, simulated a second at a time. */
final class Disturbances {
  private static final double G = Unit.GRAVITY;
  private static final double NOISE_DENSITY = 25e-6 * G;

  /** An offset that follows the day's temperature: 0.5 mg/°C over ±10 °C. */
  private static final double DAILY_DRIFT = 0.005 * G;

  /** Adds to some channels from one second of the day until another. */
  private record Passing(double from, double until, double[] shares, DoubleUnaryOperator shape) {}

  private final Building building;
  private final double rate;
  private final SplittableRandom random;
  private final double[] offsets;
  private final double[] drifts;
  private final List<Passing> passing = new ArrayList<>();
  private final Map<String, Integer> counts = new TreeMap<>();
  private long second;

  Disturbances(Building building, double rate, long seed) {
    this.building = building;
    this.rate = rate;
    this.random = new SplittableRandom(seed);
    this.offsets = shares(sensor -> 0.02 * G * spread());
    this.drifts = shares(sensor -> DAILY_DRIFT * spread());
  }

  Frame second(Instant start) {
    sometimes("lorries", 120, this::lorry);
    sometimes("door slams", 300, this::doorSlam);
    sometimes("machines", 7200, this::machine);
    sometimes("spikes", 600, this::spike);
    sometimes("steps", 7200, this::step);
    List<Trace> traces = new ArrayList<>();
    for (int channel = 0; channel < offsets.length; channel++) {
      traces.add(
          new Trace(
              building.sensors().get(channel).channel(),
              Nanos.of(start),
              rate,
              samplesOf(channel),
              null));
    }
    passing.forEach(each -> add(each, traces));
    second++;
    for (Passing each : passing) {
      if (Double.isInfinite(each.until)) {
        Arrays.setAll(offsets, channel -> offsets[channel] + each.shares[channel]);
      }
    }
    passing.removeIf(each -> each.until < second || Double.isInfinite(each.until));
    return new Frame(traces, true);
  }

  Map<String, Integer> counts() {
    return counts;
  }

  private double[] samplesOf(int channel) {
    double[] samples = new double[(int) rate];
    double offset = offsets[channel] + drifts[channel] * Math.sin(2 * Math.PI * second / 86_400);
    double noise = NOISE_DENSITY * Math.sqrt(rate / 2);
    Arrays.setAll(samples, index -> offset + noise * random.nextGaussian());
    return samples;
  }

  private void add(Passing each, List<Trace> traces) {
    for (int index = 0; index < rate; index++) {
      double time = second + index / rate;
      if (time >= each.from && time < each.until) {
        double value = each.shape.applyAsDouble(time - each.from);
        for (int channel = 0; channel < offsets.length; channel++) {
          traces.get(channel).samples()[index] += each.shares[channel] * value;
        }
      }
    }
  }

  private void sometimes(String name, int meanSeconds, Supplier<Passing> make) {
    if (random.nextInt(meanSeconds) == 0) {
      passing.add(make.get());
      counts.merge(name, 1, Integer::sum);
    }
  }

  /** 1 to 10 mg at 6 to 16 Hz for 4 to 10 s on the foundation, and up to as much above it. */
  private Passing lorry() {
    double size = between(0.001, 0.01) * G;
    double frequency = between(6, 16);
    double length = between(4, 10);
    return new Passing(
        second,
        second + length,
        shares(sensor -> size * (sensor.level().equals("ground") ? 1 : spread())),
        time ->
            Math.pow(Math.sin(Math.PI * time / length), 2)
                * Math.sin(2 * Math.PI * frequency * time));
  }

  /** 10 to 300 mg at 15 to 40 Hz beside one instrument, and up to 3 % of that at the others. */
  private Passing doorSlam() {
    Sensor nearest = anySensor();
    double size = between(0.01, 0.3) * G;
    double frequency = between(15, 40);
    double from = second + random.nextDouble();
    return new Passing(
        from,
        from + 1,
        shares(
            sensor ->
                size
                    * spread()
                    * (sensor.level().equals(nearest.level())
                            && sensor.position().equals(nearest.position())
                        ? 1
                        : 0.03)),
        time -> Math.exp(-12 * time) * Math.sin(2 * Math.PI * frequency * time));
  }

  /** 2 to 15 mg at 8 to 25 Hz for 1 to 30 minutes on one level, and up to half on the others. */
  private Passing machine() {
    String level = anySensor().level();
    double size = between(0.002, 0.015) * G;
    double frequency = between(8, 25);
    double length = between(60, 1800);
    return new Passing(
        second,
        second + length,
        shares(sensor -> size * spread() * (sensor.level().equals(level) ? 1 : 0.5)),
        time ->
            Math.min(1, Math.min(time, length - time)) * Math.sin(2 * Math.PI * frequency * time));
  }

  /** One sample of 0.02 to 2 g on one channel. */
  private Passing spike() {
    double from = second + (random.nextInt((int) rate - 1) + 0.5) / rate;
    return new Passing(from, from + 1 / rate, onOneChannel(between(0.02, 2) * G), time -> 1);
  }

  /** 2 to 20 mg on one channel, for good. */
  private Passing step() {
    return new Passing(
        second + random.nextDouble(),
        Double.POSITIVE_INFINITY,
        onOneChannel(between(0.002, 0.02) * G),
        time -> 1);
  }

  private double[] onOneChannel(double size) {
    Sensor struck = anySensor();
    return shares(sensor -> sensor.equals(struck) ? Math.copySign(size, spread()) : 0);
  }

  private Sensor anySensor() {
    return building.sensors().get(random.nextInt(building.sensors().size()));
  }

  private double[] shares(ToDoubleFunction<Sensor> share) {
    return building.sensors().stream().mapToDouble(share).toArray();
  }

  /** Evenly spread in the logarithm. */
  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  private double spread() {
    return 2 * random.nextDouble() - 1;
  }
}
