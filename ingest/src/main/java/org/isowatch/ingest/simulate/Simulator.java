package org.isowatch.ingest.simulate;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** A simulated building with its station. The same arguments give the same samples. */
public final class Simulator {
  private final Building building;
  private final GroundMotion ground;
  private final double rate;
  private final LumpedMassModel model;
  private final int stepsPerSample;
  private final List<SimulatedSensor> sensors = new ArrayList<>();
  private final Truth truth;
  private final boolean antiAliased;

  /** By level, ns. */
  private final long[] clockErrors;

  private long sample;

  /**
   * Starts at rest, at time zero, with the building's newest instruments.
   *
   * @param rate samples per second
   */
  public Simulator(
      Building building, GroundMotion ground, Imperfections imperfections, double rate, long seed) {
    this(building, ground, imperfections, Nonlinearities.NONE, null, rate, seed);
  }

  /** With an installation, the sensors have its errors, and average over each sample's interval. */
  @ApiStatus.Internal
  public Simulator(
      Building building,
      GroundMotion ground,
      Imperfections imperfections,
      Nonlinearities physics,
      @Nullable Installation installation,
      double rate,
      long seed) {
    this.building = building.asOf(Instant.MAX);
    this.ground = ground;
    this.rate = rate;
    this.model = new LumpedMassModel(building, imperfections, physics);
    this.antiAliased = installation != null;
    this.stepsPerSample = (int) Math.ceil(1 / (rate * model.safeStep()));
    this.truth = new Truth(this.building);
    SplittableRandom seeds = new SplittableRandom(seed);
    double noise = imperfections.noiseDensity() * Math.sqrt(rate / 2);
    for (Sensor sensor : this.building.sensors()) {
      sensors.add(
          new SimulatedSensor(building, sensor, noise, installation, new Random(seeds.nextLong())));
    }
    Random clocks = new Random(seeds.nextLong());
    double clock = installation == null ? 0 : installation.clock();
    this.clockErrors =
        building.levels().stream()
            .mapToLong(level -> Nanos.ofSeconds(clock * clocks.nextGaussian()))
            .toArray();
  }

  /** The next so many seconds of every channel, timed from the start of the simulation. */
  public Recording record(double seconds) {
    int count = (int) Math.max(1, Math.round(seconds * rate));
    long start = Nanos.ofSeconds(sample / rate);
    double[][] values = new double[sensors.size()][count];
    for (int row = 0; row < count; row++) {
      if (!antiAliased) {
        feel(sample / rate);
      }
      for (int channel = 0; channel < values.length; channel++) {
        values[channel][row] = sensors.get(channel).read();
      }
      truth.observe(model);
      advance();
    }
    List<Trace> traces = new ArrayList<>();
    for (Sensor sensor : building.sensors()) {
      long stamp = start + clockErrors[building.indexOf(sensor.level())];
      traces.add(new Trace(sensor.channel(), stamp, rate, values[traces.size()], unitOf(sensor)));
    }
    return Recording.simulated(traces).undated();
  }

  /** Frames without end, dated as if the simulation had begun at the given time. */
  public Stream<Frame> frames(Instant began) {
    long shift = Nanos.of(began);
    return Stream.generate(() -> record(Nanos.toSeconds(Frame.LENGTH)))
        .map(piece -> piece.traces().stream().map(trace -> trace.shifted(shift)).toList())
        .map(traces -> new Frame(traces, true));
  }

  /** What the model itself has done so far, free of any sensor. */
  public Truth truth() {
    return truth;
  }

  private void advance() {
    for (int step = 1; step <= stepsPerSample; step++) {
      double time = (sample + (double) step / stepsPerSample) / rate;
      model.advance(
          1 / (rate * stepsPerSample),
          ground.alongX(time),
          ground.alongY(time),
          ground.upwards(time));
      if (antiAliased) {
        feel(time);
      }
    }
    sample++;
  }

  private void feel(double time) {
    for (SimulatedSensor sensor : sensors) {
      sensor.feel(model, time);
    }
  }

  /** A record must state the unit that the building file leaves open. */
  private static @Nullable Unit unitOf(Sensor sensor) {
    return sensor.siPerStored() == null ? sensor.kind().siUnit() : null;
  }
}
